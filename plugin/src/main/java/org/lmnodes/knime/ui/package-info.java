/** The nodes' dialogs and views. */
@NullMarked
package org.lmnodes.knime.ui;

import org.jspecify.annotations.NullMarked;
