package org.lmnodes.knime.ui;

import java.util.function.BiConsumer;
import javax.swing.JComponent;
import org.lmnodes.table.Schema;

/**
 * The widget of one setting. It reports what the user enters as text.
 *
 * @param load shows a value, given as text, among the data's columns
 */
record Control(JComponent component, String help, BiConsumer<String, Schema> load) {}
