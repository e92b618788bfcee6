package org.lmnodes.model.likelihood;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.lmnodes.formula.Law;
import org.lmnodes.formula.Model;
import org.lmnodes.formula.graph.Expr;
import org.lmnodes.formula.graph.Op;
import org.lmnodes.formula.kernel.Kernel;
import org.lmnodes.model.ParameterSpace;
import org.lmnodes.model.start.Starts;
import org.lmnodes.parallel.Workers;
import org.lmnodes.solver.Bounds;
import org.lmnodes.table.Rows;

/**
 * Starts for the parameters in a distribution's arguments. Each argument in turn is fitted to what
 * the response suggests for it, row by row: a mean to the response, an SD to the residual's size.
 */
final class LawStart {
  /** The median of |z| for a standard normal z. */
  private static final double MEDIAN_DEVIATION = 0.6745;

  /** A spread starts no lower than this share of the response, so that its collapse is seen. */
  private static final double LEAST_SPREAD = 1e-6;

  private static final double DEGREES_OF_FREEDOM = 5;

  /** An expression that should come near a target, which uses only parameters matched earlier. */
  private record Match(Expr expression, Kernel target, Lazy<Starts> search) {}

  private final Model model;
  private final int term;
  private final List<Match> matches = new ArrayList<>();

  /** The parameters of the arguments that are matched so far. */
  private final BitSet known = new BitSet();

  LawStart(Model model, int term, Law law) {
    this.model = model;
    this.term = term;
    law.arguments().forEach(arguments -> plan(law, arguments));
  }

  private void plan(Law law, List<Expr> arguments) {
    Expr y = law.response();
    Expr one = model.graph().constant(1);
    Expr first = arguments.get(0);
    Expr last = arguments.get(arguments.size() - 1);
    switch (law.distribution()) {
      case NORMAL -> matchLocationAndSpread(first, last, y);
      case LOGNORMAL -> matchLocationAndSpread(first, last, y.log());
      case STUDENT_T -> {
        matchLocationAndSpread(arguments.get(1), last, y);
        match(first, one.times(DEGREES_OF_FREEDOM));
      }
      case EXPONENTIAL -> match(first, y.reciprocal());
      case GAMMA -> {
        match(first, one);
        match(last, first.over(y));
      }
      case WEIBULL -> {
        match(last, y);
        match(first, one);
      }
      case BETA -> {} // Its support has no scale, so neutral values serve.
      case BERNOULLI -> match(first, y.plus(0.5).over(2));
      case BINOMIAL -> match(last, y.plus(0.5).over(first.plus(1)));
      case POISSON -> match(first, y.plus(0.5));
      case NEGBINOMIAL -> {
        match(first, y.plus(0.5));
        match(last, one);
      }
    }
  }

  private void matchLocationAndSpread(Expr location, Expr spread, Expr y) {
    match(location, y);
    Expr deviation = y.minus(location).apply(Op.ABS).over(MEDIAN_DEVIATION);
    match(spread, model.graph().apply(Op.MAX, deviation, y.apply(Op.ABS).times(LEAST_SPREAD)));
  }

  /** Moves links and known factors over to the target, which mostly leaves a linear problem. */
  private void match(Expr expression, Expr target) {
    if (isKnown(expression)) {
      return;
    }
    Op op = expression.op();
    boolean product = op == Op.MULTIPLY && expression.operands().stream().anyMatch(this::isKnown);
    if (op == Op.EXP || op == Op.PLOGIS || op == Op.PNORM) {
      Op inverse = op == Op.EXP ? Op.LOG : op == Op.PLOGIS ? Op.QLOGIS : Op.QNORM;
      match(expression.operand(0), target.apply(inverse));
    } else if (op == Op.SQRT) {
      match(expression.operand(0), target.square());
    } else if (op == Op.DIVIDE
        && isKnown(expression.operand(0))
        && isSimple(expression.operand(1))) {
      match(expression.operand(1), expression.operand(0).over(target));
    } else if (product && expression.operands().stream().anyMatch(this::isSimple)) {
      int factor = isKnown(expression.operand(0)) ? 0 : 1;
      match(expression.operand(1 - factor), target.over(expression.operand(factor)));
    } else {
      Lazy<Starts> search = new Lazy<>(() -> Starts.of(model, expression));
      matches.add(new Match(expression, Kernel.compile(List.of(target)), search));
      known.or(expression.parameters());
    }
  }

  private boolean isKnown(Expr expression) {
    return expression.parameters().stream().allMatch(known::get);
  }

  /**
   * Whether dividing by the rest of a product simplifies it, and does not just distort the noise.
   */
  private boolean isSimple(Expr factor) {
    return !isKnown(factor) && (factor.op() == Op.PARAMETER || factor.op() == Op.EXP);
  }

  /** Fills the gaps that these arguments can, within the bounds. */
  void fill(TermRows rows, double[] start, Bounds bounds, Workers workers) {
    for (Match match : matches) {
      int[] gaps =
          match.expression().parameters().stream().filter(j -> Double.isNaN(start[j])).toArray();
      if (gaps.length == 0) {
        continue;
      }
      double[] target = match.target().column(0, start, rows.inputs(), rows.size());
      Rows usable =
          Rows.range(0, rows.size())
              .filter(i -> Double.isFinite(target[i]) && rows.weight(term, i) > 0);
      if (usable.size() == 0) {
        continue;
      }
      double[] found = start.clone();
      if (match.expression().op() == Op.PARAMETER) {
        found[gaps[0]] = median(usable.gather(target));
      } else {
        ParameterSpace space = new ParameterSpace(found, bounds, List.of());
        double[] weights = rows.weights().isEmpty() ? null : rows.weights().get(term);
        found =
            match
                .search()
                .get()
                .finder()
                .complete(space, rows.inputs(), target, weights, usable, 1, workers);
      }
      for (int j : gaps) {
        boolean inDomain = found[j] > model.parameters().get(j).domain().lower();
        start[j] = inDomain && Double.isFinite(found[j]) ? bounds.clamp(j, found[j]) : Double.NaN;
      }
    }
  }

  /** The same fit with its built-in curves in their conventional form. */
  double[] conventional(TermRows rows, double[] estimate, ParameterSpace space) {
    double[] x = estimate;
    for (Match match : matches) {
      if (!model.curves().isEmpty() && match.expression().op() != Op.PARAMETER) {
        Rows usable = Rows.range(0, rows.size()).filter(i -> rows.weight(term, i) > 0);
        x = match.search().get().finder().canonical(x, space, rows.inputs(), usable).orElse(x);
      }
    }
    return x;
  }

  private static double median(double[] values) {
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    return sorted[(sorted.length - 1) / 2] / 2 + sorted[sorted.length / 2] / 2;
  }
}
