/** The benchmarks. Each figure is a ratio of two things that were measured in the same run. */
@NullMarked
package org.labledger.bench.measure;

import org.jspecify.annotations.NullMarked;
