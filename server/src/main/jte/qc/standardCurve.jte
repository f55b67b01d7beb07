@import org.labledger.query.qc.StandardCurves
@import org.labledger.server.pages.chart.StandardCurvePlot
@import org.labledger.server.pages.frame.Words
@param StandardCurves.Fitted curve
@param String caption
<figure>
    <figcaption>
        <strong>${caption}</strong>
        @if(!curve.errorCodes().isEmpty())<span class="badge needs_review">${String.join(", ", curve.errorCodes())}</span>@endif
    </figcaption>
    @template.frame.plot(plot = StandardCurvePlot.of(curve))
    <p class="muted">Slope ${Words.decimals(curve.line().slope(), 3)} · R² ${Words.decimals(curve.line().r2(), 4)} · efficiency ${Words.decimals(curve.line().efficiency(), 1)} % · ${curve.line().points()} wells fitted${curve.standards().stream().anyMatch(one -> one.dropped()) ? " · □ dropped" : ""}</p>
</figure>
