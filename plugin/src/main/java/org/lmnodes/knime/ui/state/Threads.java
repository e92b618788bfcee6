package org.lmnodes.knime.ui.state;

import java.util.concurrent.Executor;

/**
 * Where a dialog's work runs.
 *
 * @param background for whatever may take longer than a blink
 * @param foreground the thread of the user interface
 */
public record Threads(Executor background, Executor foreground) {}
