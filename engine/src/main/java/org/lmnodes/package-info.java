/** Nonlinear least squares and maximum likelihood by the Levenberg-Marquardt method. */
@NullMarked
package org.lmnodes;

import org.jspecify.annotations.NullMarked;
