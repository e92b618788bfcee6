/**
 * What the dialogs and views know: fields, checks and the preview. Nothing here uses Swing or
 * KNIME, so it serves any kind of widget and is tested without a screen. Unless a class says
 * otherwise, it belongs to the one thread of the user interface.
 */
@NullMarked
package org.lmnodes.knime.ui.state;

import org.jspecify.annotations.NullMarked;
