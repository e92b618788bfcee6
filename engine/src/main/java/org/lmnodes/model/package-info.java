/** A checked model bound to rows of data, ready to be estimated. Internal. */
@NullMarked
package org.lmnodes.model;

import org.jspecify.annotations.NullMarked;
