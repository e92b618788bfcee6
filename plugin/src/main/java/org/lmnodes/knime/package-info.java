/**
 * The three nodes. Saved workflows name their factories and the model port's classes, so these keep
 * their names and this package.
 */
@NullMarked
package org.lmnodes.knime;

import org.jspecify.annotations.NullMarked;
