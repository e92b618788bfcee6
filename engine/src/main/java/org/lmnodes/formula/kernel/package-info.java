/**
 * Evaluates expressions over blocks of rows, with no allocation and the same bits on every run.
 *
 * <p>A {@link org.lmnodes.formula.kernel.Kernel} is compiled once and shared; each worker takes an
 * {@link org.lmnodes.formula.kernel.Evaluator} from it. {@link
 * org.lmnodes.formula.kernel.DataTerms} takes what depends on the data alone out of the iterations.
 */
@NullMarked
package org.lmnodes.formula.kernel;

import org.jspecify.annotations.NullMarked;
