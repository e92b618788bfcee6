/** The least-squares works, with the peers that fit the same curves. */
@NullMarked
package org.lmnodes.benchmarks.curves;

import org.jspecify.annotations.NullMarked;
