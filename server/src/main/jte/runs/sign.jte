@import org.labledger.server.pages.runs.WellSign
@param WellSign sign
<span class="sign ${sign.word()}" role="img" aria-label="${sign.meaning()}">${sign.symbol()}</span>
