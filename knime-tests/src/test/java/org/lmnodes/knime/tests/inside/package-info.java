/** Tests that run inside a real KNIME, where {@link TestApplication} starts them. */
@NullMarked
package org.lmnodes.knime.tests.inside;

import org.jspecify.annotations.NullMarked;
