package org.lmnodes.model.likelihood;

import java.util.List;
import org.lmnodes.solver.Status;

/**
 * A reason, such as an empty class, why the end of a search is no answer. It replaces the solver's
 * verdict.
 *
 * @param status any that is not converged
 * @param parameters the indices of those concerned, which get no standard error
 * @param message whole sentences that say what happened and what to try
 */
public record Finding(Status status, List<Integer> parameters, String message) {}
