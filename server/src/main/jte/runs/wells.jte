@import java.util.List
@import org.labledger.server.pages.runs.PlateWell
<%-- Whom a decision is about. --%>
@param List<PlateWell> wells
<div class="scroll chosen" tabindex="0" role="group" aria-label="The wells">
    <table>
        @for(PlateWell one : wells)
            <tr><th scope="row">${one.position()}</th><td><bdi>${one.well().sample()}</bdi></td><td>${one.calls()}</td></tr>
        @endfor
    </table>
</div>
