/** The command line: flags and CSV files in, a summary and CSV files out. It is not an API. */
@NullMarked
package org.lmnodes.cli;

import org.jspecify.annotations.NullMarked;
