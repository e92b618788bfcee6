/** How often a fit with no start values reaches the best fit. */
@NullMarked
package org.lmnodes.benchmarks.starts;

import org.jspecify.annotations.NullMarked;
