@import java.util.List
@import org.labledger.server.pages.audit.*
@param TrailView view
!{List<TrailColumn> columns = view.columns(); TrailColumn marked = view.marked();}
<div class="scroll">
    <table class="trail">
        <thead>
        <tr>
            @for(TrailColumn column : columns)
                <th scope="col" class="${column.word()}">${column.heading()}</th>
            @endfor
        </tr>
        </thead>
        <tbody>
        @for(TrailRow row : view.rows())
            <tr class="opens">
                @for(TrailColumn column : columns)
                    <td class="${column.word()}">
                        @if(column == columns.get(0))
                            <a class="opener" href="${row.href()}" role="button" aria-expanded="false" aria-label="Details of entry ${row.position()}"></a>
                        @endif
                        <span class="cell" dir="auto">${row.cell(column)}</span>
                        @if(column == marked)@template.audit.submitter(name = row.submitter())@endif
                    </td>
                @endfor
            </tr>
        @endfor
        </tbody>
    </table>
</div>
