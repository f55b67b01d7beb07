@import org.labledger.kernel.access.Permission
@import org.labledger.server.pages.frame.Frame
@param Frame frame
@template.frame.page(frame = frame, title = "No site yet", content = @`
    <div class="heading"><h1>Welcome to LabLedger</h1></div>
    <div class="card">
        @template.frame.empty(title = "There is no site to work at yet", next = @`
            @if(frame.may(Permission.ADMINISTER))
                Runs, the kit and the error codes belong to a site. <a class="button primary" href="/settings/sites">Create the first site</a>
            @else
                Ask an admin to give you access to your lab's site.
            @endif
        `)
    </div>
`)
