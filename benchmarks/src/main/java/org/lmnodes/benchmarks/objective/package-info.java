/** The general optimizer: finite differences on threads, and its record on test problems. */
@NullMarked
package org.lmnodes.benchmarks.objective;

import org.jspecify.annotations.NullMarked;
