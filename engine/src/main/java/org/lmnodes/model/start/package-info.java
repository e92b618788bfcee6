/**
 * Start values for the parameters that the user gave none, and the conventional form of a fitted
 * curve. Internal.
 */
@NullMarked
package org.lmnodes.model.start;

import org.jspecify.annotations.NullMarked;
