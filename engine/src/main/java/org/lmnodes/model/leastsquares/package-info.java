/**
 * A regression formula on the rows of a table, as a least-squares problem: which rows count, their
 * residuals and derivatives in blocks, and the solver's result in the user's terms.
 */
@NullMarked
package org.lmnodes.model.leastsquares;

import org.jspecify.annotations.NullMarked;
