/** The engine's face: settings and a table in, result tables out. */
@NullMarked
package org.lmnodes.analysis;

import org.jspecify.annotations.NullMarked;
