/** What the least-squares solver and the general optimizer share. Solvers see only arrays. */
@NullMarked
package org.lmnodes.solver;

import org.jspecify.annotations.NullMarked;
