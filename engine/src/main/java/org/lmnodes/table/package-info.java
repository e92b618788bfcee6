/** Columns of numbers and labels: how data enter the engine and results leave it. */
@NullMarked
package org.lmnodes.table;

import org.jspecify.annotations.NullMarked;
