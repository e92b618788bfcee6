/**
 * Minimises or maximises any smooth function, and verifies the optimum. Start at {@link
 * org.lmnodes.solver.objective.ObjectiveSolver}. Lasting API.
 */
@NullMarked
package org.lmnodes.solver.objective;

import org.jspecify.annotations.NullMarked;
