@param String title
<header><h2>${title}</h2><button type="button" class="quiet" data-close aria-label="Close">✕</button></header>
