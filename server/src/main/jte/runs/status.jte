@import org.labledger.server.pages.frame.Words
@param String status
<span class="badge ${status}">${Words.title(status)}</span>
