/** How often confidence intervals hold the truth. */
@NullMarked
package org.lmnodes.benchmarks.intervals;

import org.jspecify.annotations.NullMarked;
