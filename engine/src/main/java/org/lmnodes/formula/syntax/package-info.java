/**
 * The model language's grammar: text in, statements with positions out. Nothing here knows what a
 * name means. Internal.
 */
@NullMarked
package org.lmnodes.formula.syntax;

import org.jspecify.annotations.NullMarked;
