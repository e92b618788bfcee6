/** The functions, distributions and curves that the model language has built in. Internal. */
@NullMarked
package org.lmnodes.formula.library;

import org.jspecify.annotations.NullMarked;
