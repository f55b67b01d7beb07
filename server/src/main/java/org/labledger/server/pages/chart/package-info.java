/** Charts, laid out for SVG. */
@NullMarked
package org.labledger.server.pages.chart;

import org.jspecify.annotations.NullMarked;
