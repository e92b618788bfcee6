/** Draws fits with Java 2D, on a screen or without one. It is not part of the lasting API. */
@NullMarked
package org.lmnodes.plot;

import org.jspecify.annotations.NullMarked;
