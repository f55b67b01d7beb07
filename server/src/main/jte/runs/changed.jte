@param String href
<div class="empty">
    <h2>This run has changed</h2>
    <p>It was analysed again after this page was loaded. <a class="button primary" href="${href}">Show it as it is now</a></p>
</div>
