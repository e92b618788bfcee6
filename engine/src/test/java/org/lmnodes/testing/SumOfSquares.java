package org.lmnodes.testing;

import java.util.List;
import java.util.StringJoiner;
import org.lmnodes.analysis.Results;
import org.lmnodes.formula.graph.Expr;
import org.lmnodes.formula.graph.Graph;
import org.lmnodes.solver.leastsquares.LeastSquaresProblem;
import org.lmnodes.table.Table;

/** A test problem whose residuals are expressions of the parameters, with exact derivatives. */
public final class SumOfSquares {
  private final String name;
  private final List<Expr> terms;
  private final double[] start;
  private final double minimum;

  SumOfSquares(String name, List<Expr> terms, double[] start, double minimum) {
    this.name = name;
    this.terms = terms;
    this.start = start;
    this.minimum = minimum;
  }

  /** The standard start. */
  public double[] start() {
    return start.clone();
  }

  /** The published least sum of squares. */
  public double minimum() {
    return minimum;
  }

  /** Whether a sum of squares is the published one, or lower. */
  public boolean isReachedBy(double value) {
    return value <= minimum * (1 + 1e-5) + 1e-12;
  }

  /** The residuals. */
  public List<Expr> terms() {
    return terms;
  }

  /** The parameters, in order. */
  public List<Expr> parameters() {
    return graph().parameters(0, start.length);
  }

  /** The plain sum of squares, as a general objective. */
  public Expr objective() {
    return graph().sum(terms.stream().map(Expr::square).toList());
  }

  /** The least-squares problem from the standard start. */
  public LeastSquaresProblem problem() {
    return LeastSquaresProblem.of(new ExpressionResiduals(terms, parameters()), start);
  }

  /** A fit of the same problem written as model text, with options as in {@link Analyses}. */
  public Results fit(String... options) {
    Table rows =
        Table.of(
            Analyses.column("i", terms.size(), i -> i), Analyses.column("y", terms.size(), i -> 0));
    return Analyses.fit(rows, ExpressionText.regression(terms), startText(), options);
  }

  /** The same problem written as an objective. */
  public Results minimize(String... options) {
    return Analyses.maximize(Table.EMPTY, ExpressionText.objective(terms), startText(), options);
  }

  private String startText() {
    StringJoiner starts = new StringJoiner(",");
    for (int j = 0; j < start.length; j++) {
      int index = j;
      if (terms.stream().anyMatch(term -> term.parameters().get(index))) {
        starts.add("x" + (j + 1) + "=" + start[j]);
      }
    }
    return starts.toString();
  }

  @Override
  public String toString() {
    return name;
  }

  private Graph graph() {
    return terms.get(0).graph();
  }
}
