package org.lmnodes.model.likelihood;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.lmnodes.formula.Model;
import org.lmnodes.formula.Term;
import org.lmnodes.formula.graph.Derivatives;
import org.lmnodes.formula.graph.Expr;
import org.lmnodes.formula.graph.Graph;
import org.lmnodes.formula.kernel.DataTerms;
import org.lmnodes.formula.kernel.Kernel;
import org.lmnodes.parallel.Workers;
import org.lmnodes.solver.Bounds;

/** The kernels of a log-likelihood that is a plain sum over rows. Each is compiled when needed. */
final class RowModel implements LogLikelihood.Source {
  private final int inputCount;
  private final int weightCount;
  private final DataTerms dataTerms;
  private final RowStarts starts;

  final RowSums value;

  /** The gradient, then the Hessian's lower triangle by rows. */
  final Lazy<RowSums> derivatives;

  final Lazy<Kernel> rowValue;
  final Lazy<Kernel> rowGradient;

  /**
   * Compiles the terms.
   *
   * @param weighted whether the rows will come with a factor for each term
   */
  RowModel(Model model, List<Term> terms, boolean weighted) {
    Graph graph = model.graph();
    inputCount = model.inputs().size();
    weightCount = weighted ? terms.size() : 0;
    List<Expr> shares = new ArrayList<>();
    for (int t = 0; t < terms.size(); t++) {
      Expr share = terms.get(t).logDensity().get(0);
      shares.add(weighted ? graph.input(inputCount + t).timesOrZero(share) : share);
    }
    List<Expr> written = List.of(graph.sum(shares));
    dataTerms = DataTerms.of(written, inputCount + weightCount, new BitSet());
    Expr row = dataTerms.rewrite(written).get(0);
    List<Expr> parameters = graph.parameters(0, model.parameters().size());
    value = new RowSums(List.of(row));
    derivatives =
        new Lazy<>(
            () -> {
              List<Expr> entries = new ArrayList<>(Derivatives.gradient(row, parameters));
              entries.addAll(Derivatives.hessian(row, parameters));
              return new RowSums(entries);
            });
    rowValue = new Lazy<>(() -> Kernel.compile(List.of(row)));
    rowGradient = new Lazy<>(() -> Kernel.compile(Derivatives.gradient(row, parameters)));
    starts = new RowStarts(model, terms);
  }

  @Override
  public LogLikelihood of(TermRows rows, Bounds bounds, Workers workers) {
    double[][] columns = Arrays.copyOf(rows.inputs(), inputCount + weightCount);
    for (int t = 0; t < weightCount; t++) {
      columns[inputCount + t] = rows.weights().get(t);
    }
    return new RowLikelihood(this, rows, dataTerms.extend(columns, rows.size(), workers), bounds);
  }

  RowStarts starts() {
    return starts;
  }
}
