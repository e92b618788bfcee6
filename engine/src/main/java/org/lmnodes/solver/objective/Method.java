package org.lmnodes.solver.objective;

import org.lmnodes.InputException;

/** How the optimizer chooses its steps. */
public sealed interface Method {
  /** Newton steps in a trust region, with relative tolerances. This is the default. */
  Method TRUST_REGION = new TrustRegion();

  /** The method of marqLevAlg with that package's defaults, and a polish. */
  Marquardt MARQUARDT = new Marquardt(0.01, 0.01, true, 1e-4, 1e-4, 1e-4, true);

  /** Steps that minimise the quadratic model over a ball, by {@link QuadraticSolver}. */
  record TrustRegion() implements Method {}

  /**
   * The method of Philipps et al. (2021): Newton steps with λ((1 − η)|Hᵢᵢ| + η·mean|Hⱼⱼ|) added to
   * the Hessian's diagonal, until three criteria hold at once. Their thresholds are absolute.
   *
   * @param lambda the first λ, positive
   * @param eta the η with which each step begins, from 0 to 1
   * @param lineSearch whether a step that does not help is shortened; otherwise λ is raised
   * @param parameterTolerance the threshold for the sum of squared changes of the parameters
   * @param objectiveTolerance the threshold for the change of the objective
   * @param rdmTolerance the threshold for g'H⁻¹g over the number of parameters
   * @param polish whether Newton steps go on from there to the limit of precision
   */
  record Marquardt(
      double lambda,
      double eta,
      boolean lineSearch,
      double parameterTolerance,
      double objectiveTolerance,
      double rdmTolerance,
      boolean polish)
      implements Method {
    /** Checks the ranges. */
    public Marquardt {
      requirePositive("Lambda", lambda);
      requirePositive("The parameter tolerance", parameterTolerance);
      requirePositive("The objective tolerance", objectiveTolerance);
      requirePositive("The RDM tolerance", rdmTolerance);
      if (!(eta >= 0 && eta <= 1)) {
        throw new InputException("Eta must lie between 0 and 1, but is " + eta + ".");
      }
    }

    private static void requirePositive(String what, double value) {
      if (!(value > 0 && Double.isFinite(value))) {
        throw new InputException(what + " must be positive and finite, but is " + value + ".");
      }
    }

    /** This method with another first λ and η. */
    public Marquardt withInflation(double newLambda, double newEta) {
      return new Marquardt(
          newLambda,
          newEta,
          lineSearch,
          parameterTolerance,
          objectiveTolerance,
          rdmTolerance,
          polish);
    }

    /** This method with or without the line search. */
    public Marquardt withLineSearch(boolean on) {
      return new Marquardt(
          lambda, eta, on, parameterTolerance, objectiveTolerance, rdmTolerance, polish);
    }

    /** This method with other thresholds for its three criteria. */
    public Marquardt withTolerances(double parameters, double objective, double rdm) {
      return new Marquardt(lambda, eta, lineSearch, parameters, objective, rdm, polish);
    }

    /** This method with or without the polish. */
    public Marquardt withPolish(boolean on) {
      return new Marquardt(
          lambda, eta, lineSearch, parameterTolerance, objectiveTolerance, rdmTolerance, on);
    }
  }
}
