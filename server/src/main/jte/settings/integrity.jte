@import org.labledger.kernel.access.Permission
@import org.labledger.server.pages.frame.*
@import org.labledger.server.pages.settings.IntegrityPages.Integrity
@param Integrity view
!{Frame frame = view.frame(); boolean proves = frame.may(Permission.PROVE_TRAIL);}
@template.frame.page(frame = frame, title = "Integrity", sites = frame.caller().sites(), content = @`
    <div class="heading">
        <div>
            <h1>Integrity</h1>
            <p class="muted">Whether the trail of <bdi>${frame.site().name().value()}</bdi> is unchanged, and who has reviewed it.</p>
        </div>
        @if(frame.may(Permission.ADMINISTER))
            @template.frame.ask(label = "Rebuild the views", title = "Rebuild the views", api = "POST /api/views/rebuilds", done = "The rebuild has begun", keepsPage = true, content = @`
                <p>The lists of every site are built again from the ledger. Writes go on, but nobody can read until it is done.</p>
                @template.frame.reason()
            `)
        @endif
        @if(proves)
            <a class="button" href="${frame.atSite("/api/checkpoint").href()}" download="checkpoint.txt">Checkpoint</a>
            <a class="button" href="/api/checkpoint-key" download="checkpoint-key.txt">Verifier key</a>
            <a class="button" href="${frame.atSite("/api/evidence").href()}" download>Evidence bundle</a>
            <form method="post" data-api="POST ${frame.atSite("/api/verifications").href()}" data-done="The check has ended"><button class="primary">Verify now</button></form>
        @endif
    </div>
    <div class="halves">
        <section id="checks" class="card">
            <header><h2>Latest checks</h2></header>
            @if(view.checks().isEmpty())
                @template.frame.empty(title = "Not checked yet", next = @`The server checks every hash on a schedule. ${proves ? "Verify now does it at once." : "An auditor can have it done at once."}`)
            @else
                <table>
                    <thead><tr><th scope="col">When</th><th scope="col">By</th><th scope="col">Result</th></tr></thead>
                    <tbody>
                    @for(var check : view.checks())
                        <tr>
                            <td class="when">${frame.times().minute(check.createdAt())}</td>
                            <td>${check.username()}</td>
                            <td><span class="badge ${Integrity.passed(check) ? "ready" : "blocked"}">${Integrity.passed(check) ? "Intact" : "Failed"}</span> ${Integrity.outcomeOf(check)}</td>
                        </tr>
                    @endfor
                    </tbody>
                </table>
            @endif
        </section>
        <div>@template.settings.reviews(view = view)</div>
    </div>
`)
