@import org.labledger.server.pages.frame.Pager
@param Pager pager
!{long page = pager.meta().page(); long before = 0;}
<div class="pager">
    <span id="showing">${pager.showing()}</span>
    <label>Rows per page
        <select id="per-page" name="per_page" form="filters">
            @for(int size : pager.sizes())
                !{boolean inUse = size == pager.meta().perPage();}
                <option value="${inUse ? pager.here().value("per_page") : Integer.toString(size)}" selected="${inUse}">${size}</option>
            @endfor
        </select>
    </label>
    <nav aria-label="Pages">
        <a id="previous" href="${page > 1 ? pager.href(page - 1) : null}" data-swap>Previous</a>
        @for(long number : pager.numbers())
            @if(number > before + 1)<span aria-hidden="true">…</span>@endif
            <a id="page-${number}" href="${pager.href(number)}" data-swap aria-label="Page ${number}" aria-current="${number == page ? "page" : null}">${number}</a>
            !{before = number;}
        @endfor
        <a id="next" href="${page < pager.last() ? pager.href(page + 1) : null}" data-swap>Next</a>
    </nav>
</div>
