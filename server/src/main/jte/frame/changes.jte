@import java.util.List
@import org.labledger.server.pages.frame.FieldChange
@param List<FieldChange> changes
<table class="changes">
    <thead><tr><th scope="col">Field</th><th scope="col">Before</th><th scope="col">After</th></tr></thead>
    <tbody>
    @for(FieldChange change : changes)
        <tr>
            <th scope="row">${change.field().isEmpty() ? "Value" : change.field()}</th>
            <td>@if(change.before() == null)<span class="muted">none</span>@else<del>${change.before()}</del>@endif</td>
            <td>@if(change.after() == null)<span class="muted">none</span>@else<ins>${change.after()}</ins>@endif</td>
        </tr>
    @endfor
    </tbody>
</table>
