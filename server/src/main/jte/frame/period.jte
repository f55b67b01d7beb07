@import org.labledger.server.pages.frame.Frame
@param Frame frame
<input type="hidden" name="site" value="${frame.lab().name().value()}">
<label class="field">From <input type="date" name="from" value="${frame.here().value("from")}"></label>
<label class="field">To <input type="date" name="to" value="${frame.here().value("to")}"></label>
