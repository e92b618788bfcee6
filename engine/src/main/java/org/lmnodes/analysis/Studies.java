package org.lmnodes.analysis;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.lmnodes.analysis.settings.DataSettings;
import org.lmnodes.analysis.settings.InferenceSettings;
import org.lmnodes.analysis.settings.LeastSquaresSettings;
import org.lmnodes.analysis.settings.OptimizerSettings;
import org.lmnodes.analysis.settings.RunSettings;
import org.lmnodes.analysis.settings.Settings;
import org.lmnodes.formula.Likelihood;
import org.lmnodes.formula.Regression;
import org.lmnodes.inference.ErrorModel;
import org.lmnodes.inference.LikelihoodStudy;
import org.lmnodes.inference.RegressionStudy;
import org.lmnodes.inference.RobustLoss;
import org.lmnodes.inference.Study;
import org.lmnodes.model.Binder;
import org.lmnodes.model.Estimator;
import org.lmnodes.model.RegressionEstimator;
import org.lmnodes.model.SamplingEstimator;
import org.lmnodes.model.global.Design;
import org.lmnodes.model.leastsquares.CompiledRegression;
import org.lmnodes.model.leastsquares.Weighting;
import org.lmnodes.model.likelihood.CompiledLikelihood;
import org.lmnodes.model.likelihood.LikelihoodOptions;
import org.lmnodes.model.likelihood.subject.SubjectModel;
import org.lmnodes.parallel.Workers;
import org.lmnodes.solver.Multistart;
import org.lmnodes.solver.leastsquares.LeastSquaresOptions;
import org.lmnodes.table.Rows;
import org.lmnodes.table.Table;

/** A problem compiled for a table. Beyond this point the two learners are run alike. */
@FunctionalInterface
interface Studies {
  /** The study of the groups that have these rows. */
  Study study(List<Rows> groups, Design design);

  /** Refuses solver settings that do not go together. */
  static void check(Problem problem) {
    if (problem.learner() == Learner.FIT) {
      LeastSquaresOptions unused = LeastSquaresSettings.options(problem.settings());
    } else {
      LikelihoodOptions unused = likelihoodOptions(problem.settings());
    }
  }

  /**
   * Compiles a problem.
   *
   * @param trace whether the solver's steps are kept
   * @param subjects whether each subject's effects and classes are predicted
   */
  static Studies of(
      Problem problem, Table table, boolean trace, boolean subjects, Workers workers) {
    return problem.model() instanceof Regression regression
        ? leastSquares(problem, regression, table, trace, workers)
        : likelihood(
            problem,
            table,
            likelihoodOptions(problem.settings()).withOutputs(trace, subjects),
            workers);
  }

  private static Studies leastSquares(
      Problem problem, Regression model, Table table, boolean trace, Workers workers) {
    Settings settings = problem.settings();
    Weighting weighting =
        problem
            .weighting()
            .map(w -> problem.hasKnownErrors() ? Weighting.sigma(w) : Weighting.weights(w))
            .orElse(Weighting.NONE);
    LeastSquaresOptions options =
        LeastSquaresSettings.options(settings).toBuilder().trace(trace).build();
    Binder<RegressionEstimator> binder =
        perThread(
            new CompiledRegression(model, weighting, options, settings.get(RunSettings.SEED))
                .on(table, workers));
    ErrorModel errors =
        new ErrorModel(
            problem.hasKnownErrors(),
            weighting.usesFit(),
            loss(settings),
            settings.get(DataSettings.LOSS_SCALE));
    return (groups, design) -> new RegressionStudy(g -> binder.bind(groups.get(g)), design, errors);
  }

  private static Optional<RobustLoss> loss(Settings settings) {
    return switch (settings.get(DataSettings.LOSS)) {
      case SQUARED -> Optional.empty();
      case HUBER -> Optional.of(RobustLoss.HUBER);
      case CAUCHY -> Optional.of(RobustLoss.CAUCHY);
      case TUKEY -> Optional.of(RobustLoss.TUKEY);
    };
  }

  private static LikelihoodOptions likelihoodOptions(Settings settings) {
    boolean grid = settings.get(RunSettings.GRID);
    if (grid && settings.get(RunSettings.STARTS) < 2) {
      throw RunSettings.GRID.invalid("a grid needs its number of points as the number of starts.");
    }
    return new LikelihoodOptions(
        OptimizerSettings.options(settings),
        settings.get(OptimizerSettings.DERIVATIVES)
            == OptimizerSettings.Derivatives.FINITE_DIFFERENCES,
        settings.get(OptimizerSettings.PARTIAL_RDM),
        settings.get(RunSettings.STARTS),
        grid ? Multistart.Design.GRID : Multistart.Design.RANDOM,
        settings.get(RunSettings.SEED),
        settings.get(OptimizerSettings.QUADRATURE_POINTS),
        settings.get(InferenceSettings.ERRORS) == InferenceSettings.Errors.SANDWICH,
        Optional.of(settings.get(InferenceSettings.CLUSTER)).filter(name -> !name.isEmpty()),
        false);
  }

  private static Studies likelihood(
      Problem problem, Table table, LikelihoodOptions options, Workers workers) {
    Binder<SamplingEstimator> binder = perThread(compile(problem, options).on(table, workers));
    return (groups, design) -> new LikelihoodStudy(g -> binder.bind(groups.get(g)), design);
  }

  private static CompiledLikelihood compile(Problem problem, LikelihoodOptions options) {
    if (problem.model() instanceof Likelihood model && !model.isRowWise()) {
      boolean weighted = problem.weighting().isPresent();
      SubjectModel source = new SubjectModel(model, weighted, options.quadraturePoints());
      return new CompiledLikelihood(model, problem.weighting(), options, source);
    }
    return new CompiledLikelihood(problem.model(), problem.weighting(), options);
  }

  /**
   * A ThreadLocal would keep the data alive in the host's pool threads; this map ends with the run.
   */
  private static <E extends Estimator> Binder<E> perThread(Supplier<Binder<E>> binders) {
    Map<Thread, Binder<E>> byThread = new ConcurrentHashMap<>();
    return rows -> {
      Binder<E> own = byThread.get(Thread.currentThread());
      if (own == null) {
        own = binders.get();
        byThread.put(Thread.currentThread(), own);
      }
      return own.bind(rows);
    };
  }
}
