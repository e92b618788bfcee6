package org.lmnodes.model.leastsquares;

import java.util.ArrayList;
import java.util.List;
import org.lmnodes.model.ParameterSpace;
import org.lmnodes.solver.leastsquares.LeastSquaresProblem;
import org.lmnodes.solver.leastsquares.Prior;
import org.lmnodes.solver.leastsquares.Residuals;

/**
 * A parameter space in the solver's terms. Most groups share theirs, and so share this.
 *
 * @param problem on the residuals of the first group that had this space
 * @param needsSearch whether a free parameter that is not linear lacks a start
 * @param hasNonlinearStart whether such a parameter has one
 */
record Setup(
    ParameterSpace space,
    boolean[] linear,
    LeastSquaresProblem problem,
    boolean needsSearch,
    boolean hasNonlinearStart) {

  static Setup of(ParameterSpace space, boolean[] linear, Residuals residuals) {
    List<Prior> priors = new ArrayList<>();
    for (ParameterSpace.Prior prior : space.priors()) {
      priors.add(new Prior(prior.parameter(), prior.mean(), prior.sd()));
    }
    LeastSquaresProblem problem =
        LeastSquaresProblem.of(residuals, space.start())
            .withBounds(space.bounds())
            .withLinear(linear)
            .withPriors(priors);
    boolean lacksStart = false;
    boolean hasStart = false;
    for (int j = 0; j < linear.length; j++) {
      boolean isSearched = !space.bounds().isFixed(j) && !linear[j];
      lacksStart |= isSearched && Double.isNaN(space.start()[j]);
      hasStart |= isSearched && !Double.isNaN(space.start()[j]);
    }
    return new Setup(space, linear, problem, lacksStart, hasStart);
  }
}
