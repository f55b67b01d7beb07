@import org.labledger.server.pages.SignInPages
@param SignInPages.Form form
<!DOCTYPE html>
<html lang="en">
<head>@template.frame.head(title = "Sign in")</head>
<body class="gate">
<main class="card">
    <p class="brand"><img src="/assets/mark.svg" alt="" width="30" height="30">LabLedger</p>
    <h1>Sign in</h1>
    <form method="post" action="/sign-in" class="stack">
        @if(form.notice() != null)<p class="note" role="status">${form.notice()}</p>@endif
        @if(form.refusal() != null)<p class="note error" role="alert">${form.refusal()}</p>@endif
        <input type="hidden" name="_csrf" value="${form.csrfToken()}">
        <input type="hidden" name="next" value="${form.next()}">
        <label class="field">Username <input name="username" value="${form.username()}" required autofocus="${form.username().isEmpty()}" autocomplete="username" autocapitalize="none"></label>
        <label class="field">Password <input type="password" name="password" required autofocus="${!form.username().isEmpty()}" autocomplete="current-password"></label>
        <button class="primary">Sign in</button>
    </form>
    <p class="muted">Connecting another system? See the <a href="/swagger-ui/index.html">API reference</a>.</p>
</main>
</body>
</html>
