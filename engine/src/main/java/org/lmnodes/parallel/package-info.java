/** The engine's only way to threads, cancellation and progress, all of which its host owns. */
@NullMarked
package org.lmnodes.parallel;

import org.jspecify.annotations.NullMarked;
