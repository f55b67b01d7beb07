@import org.labledger.server.pages.frame.*
@param Frame frame
@template.frame.page(frame = frame, title = "Sites", content = @`
    <div class="heading">
        <h1>Sites</h1>
        @template.frame.ask(label = "New site", look = "primary", title = "New site", confirm = "Create the site", api = "POST /api/sites", done = "Site created", content = @`
            <p>A site has its own runs, kit, error codes and trail. It cannot be renamed or removed.</p>
            <label class="field">Name <input name="name" maxlength="200" required></label>
            <label class="field">Time zone <input name="time_zone" list="zones" required data-own-zone></label>
            <datalist id="zones">@for(String zone : new java.util.TreeSet<>(java.time.ZoneId.getAvailableZoneIds()))<option value="${zone}"></option>@endfor</datalist>
        `)
    </div>
    <section class="card">
        @if(frame.caller().labs().isEmpty())
            @template.frame.empty(title = "No sites yet", next = @`Create one for your lab with New site. Then upload its first run.`)
        @else
            <table>
                <thead><tr><th scope="col">Name</th><th scope="col">Time zone</th><td></td></tr></thead>
                <tbody>
                @for(var site : frame.caller().labs())
                    <tr><th scope="row">${site.name().value()}</th><td>${site.timeZone().getId()}</td><td class="end"><a href="${frame.at(site).atSite("/runs").href()}">Its runs</a></td></tr>
                @endfor
                </tbody>
            </table>
        @endif
    </section>
`)
