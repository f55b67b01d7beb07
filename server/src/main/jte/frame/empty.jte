@import gg.jte.Content
@param String title
@param Content next
<div class="empty">
    <h2>${title}</h2>
    <p>${next}</p>
</div>
