/**
 * The nodes' dialogs and views, in Swing. These classes only show and pass on; what a dialog knows
 * is in {@link org.lmnodes.knime.ui.state}.
 */
@NullMarked
package org.lmnodes.knime.ui;

import org.jspecify.annotations.NullMarked;
