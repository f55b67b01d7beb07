@import org.labledger.kernel.audit.*
@import org.labledger.kernel.retention.RetentionPolicy
@import org.labledger.server.pages.frame.Words
@param RetentionPolicy.Rule rule
<div class="row" data-item>
    <label class="field">Log type <select name="log_type"><option value="">Any</option>@for(LogType type : LogType.values())<option value="${type.word()}" selected="${type == rule.logType()}">${Words.title(type)}</option>@endfor</select></label>
    <label class="field">Domain <select name="domain"><option value="">Any</option>@for(Domain domain : Domain.values())<option value="${domain.word()}" selected="${domain == rule.domain()}">${Words.title(domain)}</option>@endfor</select></label>
    <label class="field narrow">Keep <input name="keep" value="${rule.keep()}" required></label>
    <button type="button" class="small quiet" data-remove>Remove</button>
</div>
