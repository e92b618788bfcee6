package org.lmnodes.model.likelihood;

import java.util.List;
import java.util.Optional;
import org.lmnodes.solver.Multistart;
import org.lmnodes.solver.objective.ObjectiveOptions;

/**
 * How a likelihood is maximised, and what is computed at the end.
 *
 * @param finiteDifferences whether the exact derivatives are set aside
 * @param partialRdm the names of the parameters that may be left out of the RDM
 * @param starts how many starts to run; 0 leaves it to the model, and allows retries
 * @param quadraturePoints for each random effect; 0 leaves it to the model
 * @param sandwich whether standard errors are sandwich errors
 * @param cluster the column whose values are the independent clusters of sandwich errors
 * @param subjects whether each subject's predictions are wanted
 */
public record LikelihoodOptions(
    ObjectiveOptions solver,
    boolean finiteDifferences,
    List<String> partialRdm,
    int starts,
    Multistart.Design design,
    long seed,
    int quadraturePoints,
    boolean sandwich,
    Optional<String> cluster,
    boolean subjects) {
  /** These options with or without the optional outputs. */
  public LikelihoodOptions withOutputs(boolean trace, boolean withSubjects) {
    return with(solver.withTrace(trace), withSubjects);
  }

  LikelihoodOptions withSolver(ObjectiveOptions newSolver) {
    return with(newSolver, subjects);
  }

  private LikelihoodOptions with(ObjectiveOptions newSolver, boolean withSubjects) {
    return new LikelihoodOptions(
        newSolver,
        finiteDifferences,
        partialRdm,
        starts,
        design,
        seed,
        quadraturePoints,
        sandwich,
        cluster,
        withSubjects);
  }
}
