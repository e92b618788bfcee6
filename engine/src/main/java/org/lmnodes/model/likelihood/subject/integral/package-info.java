/**
 * Each subject's likelihood with its random effects integrated out and its classes summed, with
 * exact derivatives. It sees expressions and columns only, and effects z that are independent and
 * standard normal. Internal.
 *
 * <p>The work is done on chunks of subjects. A quantity is an array with one <em>lane</em> for each
 * subject of the chunk, so that the small matrix algebra of a subject runs in long, simple loops.
 */
@NullMarked
package org.lmnodes.model.likelihood.subject.integral;

import org.jspecify.annotations.NullMarked;
