/** Every setting, defined once. Flags, node settings and dialog fields follow from these. */
@NullMarked
package org.lmnodes.analysis.settings;

import org.jspecify.annotations.NullMarked;
