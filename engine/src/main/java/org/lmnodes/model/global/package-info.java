/** Groups that share parameters, fitted in time and memory linear in their number. Internal. */
@NullMarked
package org.lmnodes.model.global;

import org.jspecify.annotations.NullMarked;
