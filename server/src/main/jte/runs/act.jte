@import org.labledger.kernel.run.Act
@import org.labledger.server.pages.frame.Times
@param String verb
@param Act act
@param Times times
@if(act != null)<p><span class="muted">${verb} by ${act.username()}, ${times.minute(act.at())}:</span> <bdi>${act.reason()}</bdi></p>@endif
