package org.lmnodes.model.start;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import org.lmnodes.formula.graph.Expr;
import org.lmnodes.formula.graph.Op;

/**
 * Draws parameters by dimensional analysis of the formula, from the top down. Each part is aimed at
 * a value and hands a target on to its operands: the argument of exp should be near 1, the terms of
 * a sum of one size, the c of x - c among the x. Every size comes from the data, so the draws
 * follow any change of units.
 *
 * <p>A target that is 0 or not finite means "any size".
 */
final class Aim {
  private static final double ANY = Double.NaN;
  private static final int MAX_DEPTH = 100;
  private static final int MAX_TERMS = 64;

  /** People write formulas so that most parameters are positive. */
  private static final double POSITIVE_SHARE = 0.75;

  private record Term(Expr part, double sign) {}

  private final Plan plan;
  private final Assignment assignment;
  private final SplittableRandom random;
  private int depth;

  Aim(Plan plan, Assignment assignment, SplittableRandom random) {
    this.plan = plan;
    this.assignment = assignment;
    this.random = random;
  }

  /** Sets a part's open parameters so that it takes this value, as far as that can be solved. */
  void exactly(Expr part, double target) {
    aim(part, target, true);
  }

  /** Sets a part's open parameters so that it is of this size. */
  void roughly(Expr part, double size) {
    aim(part, size, false);
  }

  private void aim(Expr part, double target, boolean exact) {
    if (!assignment.isOpen(part)) {
      return;
    }
    if (depth == MAX_DEPTH) {
      part.parameters().stream().forEach(j -> assignment.set(j, logUniform(0.1, 10)));
      return;
    }
    boolean usable = Double.isFinite(target) && (exact || target != 0);
    depth++;
    descend(part, usable ? target : ANY, exact && usable);
    depth--;
  }

  private void descend(Expr part, double target, boolean exact) {
    switch (part.op()) {
      case PARAMETER -> assignment.set(part.index(), exact ? target : withSomeSign(target));
      case NEGATE -> aim(part.operand(0), -target, exact);
      case ABS, DETACH -> aim(part.operand(0), target, exact);
      case SQUARE -> aim(part.operand(0), Math.sqrt(Math.abs(target)), part.isUniform());
      case SQRT -> exactly(part.operand(0), target * target);
      case ADD, SUBTRACT -> sum(part, target, exact);
      case MULTIPLY, TIMES_OR_ZERO, DIVIDE -> product(part, target, exact);
      case POWER -> power(part, target);
      case LOG, LOG2, LOG10 -> logarithm(part, target, exact);
      case EXP -> argument(part.operand(0), StrictMath.log(Math.abs(target)));
      case PLOGIS -> argument(part.operand(0), Op.QLOGIS.apply(target));
      case SIN, COS, TAN -> angle(part.operand(0));
      case LESS, LESS_OR_EQUAL, MIN, MAX -> threshold(part, target);
      case SELECT -> {
        roughly(part.operand(0), ANY);
        aim(part.operand(1), target, exact);
        aim(part.operand(2), target, exact);
      }
      default -> part.operands().forEach(operand -> argument(operand, ANY));
    }
  }

  /** The factor that can take any size goes last, and makes up for the other. */
  private void product(Expr part, double target, boolean exact) {
    int last = freedom(part.operand(0)) > freedom(part.operand(1)) ? 0 : 1;
    Expr other = part.operand(1 - last);
    roughly(other, ANY);
    double value = assignment.someValue(other);
    boolean divides = part.op() == Op.DIVIDE;
    if (!exact && !other.isUniform() && !(divides && last == 0) && random.nextInt(3) == 0) {
      // Where x is a date, its spread matters and its size does not.
      double spread = value - assignment.someValue(other);
      value = spread == 0 ? value : spread;
    }
    double wanted = !divides ? target / value : last == 0 ? target * value : value / target;
    aim(part.operand(last), wanted, exact);
  }

  private int freedom(Expr part) {
    if (!assignment.isOpen(part)) {
      return 0;
    }
    return plan.hasLinear(part) ? 4 : !plan.canScale(part) ? 1 : part.isUniform() ? 3 : 2;
  }

  /** The terms are drawn in turn, each against the first that has a value. */
  private void sum(Expr part, double target, boolean exact) {
    List<Term> terms = termsOf(part);
    Term first = terms.get(0);
    aim(first.part(), first.sign() * target, exact);
    boolean solve = exact && part.isUniform();
    double total = valueOf(first);
    for (Term term : terms.subList(1, terms.size())) {
      double reference = first.sign() * assignment.someValue(first.part());
      if (solve || (exact && Double.isNaN(reference))) {
        exactly(term.part(), term.sign() * (target - total));
      } else if (Double.isNaN(reference)) {
        roughly(term.part(), target);
      } else if (term.part().isUniform() && !first.part().isUniform()) {
        offset(term, first, target);
      } else if (!Double.isNaN(target) && random.nextInt(3) == 0) {
        roughly(term.part(), target);
      } else {
        roughly(term.part(), reference * logUniform(0.05, 50));
      }
      total += valueOf(term);
    }
  }

  /** A constant beside something that varies: a place in or near its range, or of its size. */
  private void offset(Term constant, Term varying, double target) {
    double a = valueOf(varying);
    double b = valueOf(varying);
    double choice = random.nextDouble();
    double places = constant.sign() == varying.sign() ? 0.3 : 0.7;
    if (choice < places) {
      double reach = random.nextInt(4) == 0 ? 4 : 0;
      double place = a + (b - a) * random.nextDouble(-reach, 1 + reach);
      exactly(constant.part(), -constant.sign() * place);
    } else if (choice > 0.9 && !Double.isNaN(target)) {
      exactly(constant.part(), constant.sign() * (target - a));
    } else {
      roughly(constant.part(), a * logUniform(0.03, 30));
    }
  }

  /**
   * The argument of a function that bends near 1. What varies in it swings by a few units; an
   * intercept puts it at the given level, or at 0, in some row.
   */
  private void argument(Expr part, double level) {
    if (part.isUniform()) {
      aim(part, level, true);
      return;
    }
    double total = 0;
    for (Term term : termsOf(part)) {
      if (term.part().isUniform()) {
        exactly(term.part(), term.sign() * ((Double.isFinite(level) ? level : 0) - total));
      } else {
        roughly(term.part(), logUniform(0.2, 20));
      }
      total += valueOf(term);
    }
  }

  /** A phase lies on the circle; what varies makes from a fraction of a turn to one in two rows. */
  private void angle(Expr part) {
    for (Term term : termsOf(part)) {
      if (term.part().isUniform()) {
        exactly(term.part(), random.nextDouble(-Math.PI, Math.PI));
      } else {
        roughly(term.part(), logUniform(1, Math.max(assignment.rows(), 4)));
      }
    }
  }

  private void power(Expr part, double target) {
    Expr base = part.operand(0);
    Expr exponent = part.operand(1);
    double logTarget = StrictMath.log(Math.abs(target));
    if (!assignment.isOpen(base) && base.isUniform()) {
      double unit = StrictMath.log(assignment.someValue(base));
      argument(exponent, logTarget / unit);
    } else if (!assignment.isOpen(exponent) && exponent.isUniform()) {
      double root = StrictMath.exp(logTarget / assignment.someValue(exponent));
      aim(base, root, base.isUniform());
    } else if (!assignment.isOpen(exponent)) {
      double swing = (random.nextBoolean() ? 1 : -1) * logUniform(0.2, 10);
      exactly(base, StrictMath.exp(swing / assignment.someValue(exponent)));
    } else {
      aim(base, logUniform(0.3, 3), plan.canScale(base) && !isSum(base));
      roughly(exponent, logUniform(0.3, 5));
    }
  }

  /** log(c) beside log(x) is a place among the x, which exact targets carry through. */
  private void logarithm(Expr part, double target, boolean exact) {
    double unit = part.op().apply(Math.E);
    double wanted = exact ? StrictMath.exp(target / unit) : logUniform(0.1, 10);
    aim(part.operand(0), wanted, !isSum(part.operand(0)));
  }

  /** A break point lies among the values that it is compared with. */
  private void threshold(Expr part, double target) {
    int last = freedom(part.operand(0)) > freedom(part.operand(1)) ? 0 : 1;
    double size = part.op().isLogical() ? ANY : target;
    roughly(part.operand(1 - last), size);
    double a = assignment.someValue(part.operand(1 - last));
    double b = assignment.someValue(part.operand(1 - last));
    if (Double.isNaN(a)) {
      roughly(part.operand(last), size);
    } else {
      exactly(part.operand(last), a + (b - a) * random.nextDouble());
    }
  }

  /** A sum's terms: those that have a value first, and constants that are still open last. */
  private List<Term> termsOf(Expr part) {
    List<Term> terms = new ArrayList<>(List.of(new Term(part, 1)));
    int k = 0;
    while (k < terms.size() && terms.size() < MAX_TERMS) {
      Term term = terms.get(k);
      Expr sum = term.part();
      if (isSum(sum) && assignment.isOpen(sum)) {
        terms.set(k, new Term(sum.operand(0), term.sign()));
        terms.add(new Term(sum.operand(1), sum.op() == Op.ADD ? term.sign() : -term.sign()));
      } else {
        k++;
      }
    }
    terms.sort(
        Comparator.comparing((Term term) -> assignment.isOpen(term.part()))
            .thenComparing(term -> term.part().isUniform()));
    return terms;
  }

  private static boolean isSum(Expr part) {
    return part.op() == Op.ADD || part.op() == Op.SUBTRACT;
  }

  private double valueOf(Term term) {
    double value = assignment.someValue(term.part());
    return Double.isNaN(value) ? 0 : term.sign() * value;
  }

  private double withSomeSign(double size) {
    double magnitude = Double.isNaN(size) ? logUniform(0.1, 10) : Math.abs(size);
    return random.nextDouble() < POSITIVE_SHARE ? magnitude : -magnitude;
  }

  private double logUniform(double from, double to) {
    return from * StrictMath.pow(to / from, random.nextDouble());
  }
}
