package org.lmnodes.formula;

import java.util.List;
import org.lmnodes.formula.graph.Expr;
import org.lmnodes.formula.library.Distribution;

/**
 * The distribution of a term's response.
 *
 * @param response an expression of columns alone
 * @param arguments the distribution's arguments in each class; one entry without classes
 * @param censored 1 for a censored row, else 0; the constant 0 if the term has no censoring
 * @param inSupport 1 for a row that the distribution can give, else 0; it uses no parameter
 */
public record Law(
    Distribution distribution,
    Expr response,
    List<List<Expr>> arguments,
    Expr censored,
    Expr inSupport) {

  /** The expected response in a class, counted from 0. */
  public Expr mean(int latentClass) {
    return distribution.mean(arguments.get(latentClass));
  }

  /** What {@link #inSupport} asks of a response, to follow "must be". */
  public String requirement() {
    String exact = distribution.support().description();
    return censored.isZero()
        ? exact
        : exact + ", and if censored must leave a range of such values, its lower end first";
  }
}
