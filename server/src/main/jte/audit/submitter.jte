@param String name
@if(name != null)<span class="badge submitted" title="Another system submitted this entry">via ${name}</span>@endif
