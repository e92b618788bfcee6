package org.lmnodes.formula;

import java.util.List;
import java.util.Optional;
import org.lmnodes.formula.graph.Expr;

/**
 * One statement's share of a log-likelihood.
 *
 * @param label the response as written, or "loglik"
 * @param line where the statement starts
 * @param once whether it counts once for each subject; never true in a model without subjects
 * @param logDensity a row's value in each class; a single entry in a model without classes
 * @param law the distribution, unless the term is written out as {@code loglik = …}
 * @param needs the indices of the inputs from columns without which a row has no such term
 */
public record Term(
    String label,
    int line,
    boolean once,
    List<Expr> logDensity,
    Optional<Law> law,
    List<Integer> needs) {}
