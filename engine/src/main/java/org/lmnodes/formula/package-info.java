/**
 * A model's text, checked against a table's columns and turned into expressions. Start at {@link
 * org.lmnodes.formula.ModelText}. Internal.
 */
@NullMarked
package org.lmnodes.formula;

import org.jspecify.annotations.NullMarked;
