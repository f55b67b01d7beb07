@param boolean required = true
@param String as = null
<label class="field">Reason <input name="reason" maxlength="2000" required="${required}" data-as="${as}" autocomplete="off"></label>
