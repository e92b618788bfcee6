/** Tests that start p2 or KNIME as a process, with the extension as users get it. */
@NullMarked
package org.lmnodes.knime.tests;

import org.jspecify.annotations.NullMarked;
