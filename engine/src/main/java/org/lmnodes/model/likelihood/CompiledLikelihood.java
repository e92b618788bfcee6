package org.lmnodes.model.likelihood;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.lmnodes.InputException;
import org.lmnodes.formula.Likelihood;
import org.lmnodes.formula.Model;
import org.lmnodes.formula.Objective;
import org.lmnodes.formula.RowExpression;
import org.lmnodes.formula.Term;
import org.lmnodes.formula.graph.Expr;
import org.lmnodes.model.Binder;
import org.lmnodes.model.Sample;
import org.lmnodes.model.SamplingEstimator;
import org.lmnodes.parallel.Workers;
import org.lmnodes.table.Rows;
import org.lmnodes.table.Table;

/** A likelihood or a plain objective, compiled once for any number of tables. It is thread-safe. */
public final class CompiledLikelihood {
  private final Model model;
  private final List<Term> terms;
  private final Optional<RowExpression> weights;
  private final LikelihoodOptions options;
  private final LogLikelihood.Source source;

  /**
   * Compiles a likelihood that is a plain sum over rows, or an objective.
   *
   * @param weights the factor of each row's log-likelihood
   * @throws InputException if an option does not suit the model
   */
  public CompiledLikelihood(
      Model model, Optional<RowExpression> weights, LikelihoodOptions options) {
    this(
        model,
        weights,
        options,
        new RowModel(
            model, terms(model), LikelihoodData.isWeighted(terms(model), weights.isPresent())));
    if (options.quadraturePoints() > 0) {
      throw new InputException("Quadrature points have an effect only with random effects.");
    }
  }

  /** Takes the log-likelihood from another source, such as one that integrates random effects. */
  public CompiledLikelihood(
      Model model,
      Optional<RowExpression> weights,
      LikelihoodOptions options,
      LogLikelihood.Source source) {
    this.model = model;
    this.terms = terms(model);
    this.weights = weights;
    this.options = options.withSolver(options.solver().withPartialRdm(excludable(model, options)));
    this.source = source;
    if (needsNoData() && weights.isPresent()) {
      throw new InputException("This objective uses no columns, so it has no rows to weight.");
    }
  }

  /** A model's terms. An objective is one, with the sign that makes it a log-likelihood. */
  private static List<Term> terms(Model model) {
    if (model instanceof Objective objective) {
      Expr value = objective.maximize() ? objective.value() : objective.value().negate();
      List<Integer> needs = value.inputs().stream().boxed().toList();
      return List.of(new Term("objective", 1, false, List.of(value), Optional.empty(), needs));
    }
    return ((Likelihood) model).terms();
  }

  private static Set<Integer> excludable(Model model, LikelihoodOptions options) {
    Set<Integer> indices = new HashSet<>();
    for (String name : options.partialRdm()) {
      List<Integer> named = model.parametersNamed(name);
      if (named.isEmpty()) {
        throw new InputException(
            "The model has no parameter '" + name + "' to leave out of the RDM.");
      }
      indices.addAll(named);
    }
    return indices;
  }

  private boolean needsNoData() {
    return model instanceof Objective objective && objective.value().isUniform();
  }

  /** The model on a table: a binder for each worker. */
  public Supplier<Binder<SamplingEstimator>> on(Table table, Workers workers) {
    LikelihoodData data =
        new LikelihoodData(model, terms, weights, options.cluster(), table, workers);
    return () -> rows -> new LikelihoodEstimator(model, options, group(data, rows));
  }

  private Group group(LikelihoodData data, Rows rows) {
    if (needsNoData()) {
      // Such an objective counts once, as if for one row with nothing in it.
      Sample none = Sample.ofRows(0, 0, -1);
      TermRows one =
          new TermRows(
              Table.EMPTY,
              Rows.range(0, 1),
              new double[model.inputs().size()][1],
              List.of(),
              Optional.empty(),
              none);
      return Group.of(data, source, one);
    }
    return Group.of(data, source, data.select(rows));
  }
}
