/**
 * Times the engine beside other fitters, and checks that all reach the same optimum. A {@link
 * org.lmnodes.benchmarks.Work} is one problem with its contenders; {@link
 * org.lmnodes.benchmarks.Works} lists them all.
 */
@NullMarked
package org.lmnodes.benchmarks;

import org.jspecify.annotations.NullMarked;
