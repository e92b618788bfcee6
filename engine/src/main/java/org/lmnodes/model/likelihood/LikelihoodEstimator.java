package org.lmnodes.model.likelihood;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.lmnodes.InputException;
import org.lmnodes.formula.Model;
import org.lmnodes.formula.Parameter;
import org.lmnodes.formula.library.Domain;
import org.lmnodes.model.Estimate;
import org.lmnodes.model.Estimator;
import org.lmnodes.model.Expansion;
import org.lmnodes.model.ParameterSpace;
import org.lmnodes.model.Sample;
import org.lmnodes.model.SamplingEstimator;
import org.lmnodes.model.Search;
import org.lmnodes.model.Squares;
import org.lmnodes.model.SubjectValues;
import org.lmnodes.parallel.Workers;
import org.lmnodes.solver.Effort;
import org.lmnodes.solver.Multistart.Selection;
import org.lmnodes.solver.ParameterState;
import org.lmnodes.solver.StartTally;
import org.lmnodes.solver.Status;
import org.lmnodes.solver.objective.ObjectiveOptions;

/** Maximum likelihood on one group's data: checks, search, standard errors and message. */
record LikelihoodEstimator(Model model, LikelihoodOptions options, Group group)
    implements SamplingEstimator {
  /** A finer rule's maximum is a few steps away, or else its costly search is not worth while. */
  private static final int REFITTING_STEPS = 20;

  @Override
  public Estimate estimate(ParameterSpace space, Workers workers) {
    return refusal(space).orElseGet(() -> fit(withUsableStarts(space), true, workers));
  }

  @Override
  public Estimate refine(ParameterSpace space, Workers workers) {
    return refusal(space).orElseGet(() -> fit(space, false, workers));
  }

  @Override
  public Expansion expand(ParameterSpace space, Workers workers) {
    if (group.rows().size() == 0) {
      DMatrixRMaj none = new DMatrixRMaj(space.size(), space.size());
      return new Expansion(0, new double[space.size()], none, none);
    }
    LogLikelihood likelihood = group.likelihood(space.bounds(), workers);
    double[] x = likelihood.parametrisation().toCoordinates(space.start());
    return new Posterior(Refinement.at(likelihood, x, workers), space.priors())
        .expand(space.start(), workers);
  }

  @Override
  public Estimator resample(RandomGenerator random) {
    if (group.sample().rowsUsed() == 0) {
      throw new InputException("The bootstrap needs rows to resample, but this model uses none.");
    }
    return new LikelihoodEstimator(
        model, options, group.resample(model.parameters().size(), random));
  }

  /** The answer if there is nothing to fit. */
  private Optional<Estimate> refusal(ParameterSpace space) {
    if (group.invalid().isPresent()) {
      return Optional.of(failure(Status.INVALID_DATA, group.invalid().get(), space));
    }
    int needed = Math.max(1, space.bounds().freeCount() - space.priors().size());
    if (group.observations() < needed) {
      String message =
          "There are too few rows: "
              + Sentences.count(group.rows().size(), "usable row")
              + " for "
              + Sentences.count(space.bounds().freeCount(), "free parameter")
              + ".";
      return Optional.of(failure(Status.TOO_FEW_ROWS, message, space));
    }
    for (int j = 0; j < space.size(); j++) {
      Parameter parameter = model.parameters().get(j);
      Domain domain = parameter.domain();
      if (space.bounds().upper(j) < domain.lower() || space.bounds().lower(j) > domain.upper()) {
        String message =
            parameter.name()
                + " must lie between "
                + Sentences.number(domain.lower())
                + " and "
                + Sentences.number(domain.upper())
                + ", but is fixed or bounded outside that range.";
        return Optional.of(failure(Status.INVALID_START, message, space));
      }
    }
    return Optional.empty();
  }

  /** Gives a positive parameter's start that sign, and drops a start that is outside its domain. */
  private ParameterSpace withUsableStarts(ParameterSpace space) {
    double[] start = space.start().clone();
    for (ParameterSpace.Prior prior : space.priors()) {
      // Like a start, a prior on one class's parameter says which class is meant.
      int j = prior.parameter();
      if (Double.isNaN(start[j]) && model.parameters().get(j).origin() == Parameter.Origin.CLASS) {
        start[j] = prior.mean();
      }
    }
    for (int j = 0; j < start.length; j++) {
      Domain domain = model.parameters().get(j).domain();
      if (domain == Domain.POSITIVE) {
        start[j] = start[j] == 0 ? Double.NaN : Math.abs(start[j]);
      } else if (start[j] < domain.lower() || start[j] > domain.upper()) {
        start[j] = Double.NaN;
      }
    }
    return space.from(start);
  }

  private Estimate fit(ParameterSpace space, boolean fully, Workers workers) {
    LogLikelihood likelihood = group.likelihood(space.bounds(), workers);
    ObjectiveOptions local = options.solver().withTrace(false);
    Ascent ascent = ascent(likelihood, space, fully ? options.solver() : local, Narrator.FITTING);
    double[] start;
    Selection<Summit> found;
    if (fully) {
      start = likelihood.start(space.start(), space.bounds(), workers);
      found = new FurtherStarts(ascent, likelihood, space, start, workers).search(options, workers);
    } else {
      start = likelihood.parametrisation().toCoordinates(space.start());
      Summit end = ascent.run(start, workers);
      StartTally one = new StartTally(1, 1, end.status().converged() ? 1 : 0, Double.NaN);
      found = new Selection<>(end, one, end.effort());
    }
    if (found.best().status() == Status.INVALID_START) {
      return invalidStart(likelihood, start, space, workers);
    }
    ObjectiveOptions brief =
        local.withMaxIterations(Math.min(local.maxIterations(), REFITTING_STEPS));
    Refinement refined =
        Refinement.of(
            likelihood,
            found.best(),
            (finer, x) -> ascent(finer, space, brief, Narrator.REFINING).run(x, workers),
            workers);
    Effort effort = found.effort().plus(refined.effort());
    Estimate estimate =
        toEstimate(
            refined.likelihood(),
            new Selection<>(refined.summit(), found.tally(), effort),
            workers);
    return fully ? withExtras(estimate, refined, workers) : estimate;
  }

  private Ascent ascent(
      LogLikelihood likelihood, ParameterSpace space, ObjectiveOptions solver, String stage) {
    return new Ascent(model, likelihood, space, solver, options.finiteDifferences(), stage);
  }

  private Estimate withExtras(Estimate estimate, Refinement refined, Workers workers) {
    LogLikelihood likelihood = refined.likelihood();
    double[] x = refined.summit().parameters();
    Optional<String> caveat =
        estimate.status().converged() ? likelihood.caveat(x) : Optional.empty();
    String message =
        estimate.message()
            + caveat.map(" "::concat).orElse("")
            + refined.warning().map(" "::concat).orElse("");
    return estimate
        .withStatus(estimate.status(), message)
        .withSubjects(options.subjects() ? likelihood.subjects(x, workers) : SubjectValues.NONE);
  }

  private Estimate invalidStart(
      LogLikelihood likelihood, double[] start, ParameterSpace space, Workers workers) {
    Optional<String> infinite = group.findInfinite();
    if (infinite.isPresent()) {
      return failure(Status.INVALID_DATA, infinite.get(), space);
    }
    double[] reported = likelihood.parametrisation().toReported(start);
    List<String> values =
        IntStream.range(0, start.length)
            .mapToObj(j -> model.parameters().get(j).name() + " = " + Sentences.number(reported[j]))
            .toList();
    String where =
        likelihood
            .explainFailure(start, workers)
            .orElse("the objective or its derivatives are not finite");
    String message =
        "At the start, "
            + Sentences.list(values)
            + ", "
            + where
            + ". Try other start values, and"
            + " check that no logarithm, root or distribution is given a value outside its range.";
    return failure(Status.INVALID_START, message, space);
  }

  private Estimate failure(Status status, String message, ParameterSpace space) {
    return Estimate.failure(status, message, space, group.sample());
  }

  private Estimate toEstimate(LogLikelihood likelihood, Selection<Summit> found, Workers workers) {
    Summit best = found.best();
    StartTally tally = found.tally();
    double[] x = best.parameters();
    double[] values = likelihood.parametrisation().toReported(x);
    List<ParameterState> states = states(best);
    String message = new Report(model, best, values, tally).text();
    DMatrixRMaj covariance = Estimate.noCovariance(x.length);
    if (best.status().converged() || best.status() == Status.NOT_IDENTIFIED) {
      Optional<Covariance> chosen = covariance(likelihood, best, workers);
      if (chosen.isPresent()) {
        covariance = chosen.get().reported(likelihood.parametrisation().jacobian(x), states);
      } else {
        message += " Sandwich errors need at least two independent clusters.";
      }
    }
    Sample rows = group.sample();
    int units = Math.min(rows.rowsUsed(), likelihood.units());
    return new Estimate(
        best.status(),
        message,
        values,
        states.toArray(ParameterState[]::new),
        covariance,
        best.value(),
        new Sample(rows.rowsUsed(), rows.rowsSkipped(), rows.firstSkipped(), units),
        Squares.NONE,
        new Search(
            found.effort(),
            best.result().convergence(),
            tally.starts(),
            tally.atBest(),
            tally.distinctOptima(),
            best.trace()),
        SubjectValues.NONE);
  }

  private Optional<Covariance> covariance(LogLikelihood likelihood, Summit best, Workers workers) {
    Covariance observed = Covariance.observed(best);
    if (!options.sandwich()) {
      return Optional.of(observed);
    }
    Clusters clusters = group.clusters(likelihood);
    return clusters.count() < 2
        ? Optional.empty()
        : Optional.of(observed.sandwich(likelihood.scores(best.parameters(), workers), clusters));
  }

  /** The solver's states, with those that a finding concerns marked. */
  private static List<ParameterState> states(Summit summit) {
    List<ParameterState> states = new ArrayList<>(summit.states());
    for (Finding finding : summit.finding().stream().toList()) {
      ParameterState mark =
          finding.status() == Status.DIVERGED
              ? ParameterState.DIVERGING
              : ParameterState.UNDETERMINED;
      for (int j : finding.parameters()) {
        states.set(j, states.get(j) == ParameterState.FIXED ? ParameterState.FIXED : mark);
      }
    }
    return states;
  }
}
