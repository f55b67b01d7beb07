@import org.labledger.server.pages.frame.*
@import org.labledger.server.pages.qc.*
@param QcPages.Codes view
!{Frame frame = view.frame(); CodeTrends trends = view.trends();}
@template.frame.page(frame = frame, title = "Code trends", sites = frame.caller().labs(), content = @`
    <div class="heading"><h1>Code trends</h1></div>
    <section class="card" aria-label="Filters">
        <form id="filters" class="filters" action="/qc/codes" data-live>
            @template.frame.period(frame = frame)
            <label class="field">Mix <input type="search" name="mix" value="${frame.here().value("mix")}"></label>
            <label class="field">Instrument <input type="search" name="instrument" value="${frame.here().value("instrument")}"></label>
            <button hidden>Apply the filters</button>
        </form>
    </section>
    <section id="results" class="card" data-region>
        @if(trends.rows().isEmpty())
            @template.frame.empty(title = "No codes were raised", next = @`Once <a href="${frame.atSite("/runs").href()}">runs</a> have findings, this shows which codes come up each week. If you have set filters, widen them.`)
        @else
            <div class="scroll">
                <table class="trends">
                    <thead><tr><th scope="col">Code</th>@for(var week : trends.weeks())<th scope="col" class="number nowrap">${week.toString()}</th>@endfor<th scope="col" class="number">Total</th><th scope="col" class="number">Open</th></tr></thead>
                    <tbody>
                    @for(CodeTrends.Row row : trends.rows())
                        <tr>
                            <th scope="row" class="code">
                                @if(row.open() > 0)<a href="${frame.atSite("/runs").with("error_code", row.errorCode()).href()}" title="The runs in which it is open">${row.errorCode()}</a>@else${row.errorCode()}@endif
                            </th>
                            @for(long count : row.counts())<td class="number heat${CodeTrends.heat(row, count)}">${count}</td>@endfor
                            <td class="number"><strong>${row.total()}</strong></td>
                            <td class="number">${row.open()}</td>
                        </tr>
                    @endfor
                    </tbody>
                </table>
            </div>
            <p class="foot">Weeks are named by their Monday. A code counts once for each well, target or mix, resolved or not.${trends.cut() ? " Earlier weeks are left out; choose dates to see them." : ""}</p>
        @endif
    </section>
`)
