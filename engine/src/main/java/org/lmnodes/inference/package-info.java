/** From estimates to errors, intervals and predictions. Internal. */
@NullMarked
package org.lmnodes.inference;

import org.jspecify.annotations.NullMarked;
