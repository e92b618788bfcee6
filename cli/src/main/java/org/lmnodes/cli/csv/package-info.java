/**
 * CSV files as people save them, read into tables without a silent guess, and tables written so
 * that spreadsheets and this reader both get back what was meant.
 */
@NullMarked
package org.lmnodes.cli.csv;

import org.jspecify.annotations.NullMarked;
