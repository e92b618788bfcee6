/**
 * The comparison of the least-squares methods by what they find and how many Jacobians it takes.
 */
@NullMarked
package org.lmnodes.benchmarks.methods;

import org.jspecify.annotations.NullMarked;
