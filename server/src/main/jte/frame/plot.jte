@import org.labledger.server.pages.chart.Plot
@param Plot plot
!{Plot.Box box = plot.box();}
<svg class="plot" viewBox="0 0 ${box.width()} ${box.height()}" role="group" aria-label="${plot.title()}">
    @for(Plot.Band band : plot.bands())
        <rect class="${band.look()}" x="${box.left()}" width="${box.right() - box.left()}" y="${band.y()}" height="${band.height()}"></rect>
    @endfor
    @for(Plot.Tick tick : plot.yTicks())
        <line class="${tick.look()}" x1="${box.left()}" x2="${box.right()}" y1="${tick.at()}" y2="${tick.at()}"></line>
        <text class="y" x="${box.left() - 6}" y="${tick.at()}">${tick.label()}</text>
    @endfor
    <path class="axis" d="M${box.left()},${Plot.TOP}V${box.bottom()}H${box.right()}"></path>
    @for(Plot.Tick tick : plot.xTicks())
        <path class="axis" d="M${tick.at()},${box.bottom()}v4"></path>
        <text x="${tick.at()}" y="${box.bottom() + 16}">${tick.label()}</text>
    @endfor
    <text x="${(box.left() + box.right()) / 2}" y="${box.height() - 4}">${plot.xLabel()}</text>
    @for(Plot.Line line : plot.lines())
        <path class="line ${line.look()}" d="${line.path()}"></path>
    @endfor
    @for(Plot.Mark mark : plot.marks())
        <%-- Only the points that stand out are stops for the Tab key. --%>
        <a href="${mark.href()}" tabindex="${mark.href() != null && mark.shape() == Plot.Shape.DOT ? "-1" : null}">
            <title>${mark.label()}</title>
            <path class="mark ${mark.shape().word()}" d="${mark.path()}"></path>
        </a>
    @endfor
</svg>
