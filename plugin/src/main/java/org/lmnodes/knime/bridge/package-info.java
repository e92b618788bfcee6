/** Carries tables, settings, threads and progress between KNIME and the engine. */
@NullMarked
package org.lmnodes.knime.bridge;

import org.jspecify.annotations.NullMarked;
