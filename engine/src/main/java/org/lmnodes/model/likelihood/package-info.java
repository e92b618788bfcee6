/** Maximum likelihood, and plain objectives, as an estimator. Internal. */
@NullMarked
package org.lmnodes.model.likelihood;

import org.jspecify.annotations.NullMarked;
