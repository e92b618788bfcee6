package org.lmnodes.inference;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.lmnodes.formula.Law;
import org.lmnodes.formula.Likelihood;
import org.lmnodes.formula.Model;
import org.lmnodes.formula.Regression;
import org.lmnodes.formula.Term;
import org.lmnodes.formula.graph.Expr;

/**
 * Something that a model observes, and its expected value. In a likelihood that is the mean of the
 * distribution, with any random effects at 0, averaged over any classes by their prior
 * probabilities.
 */
public record Response(String label, Expr observed, Expr mean) {
  /** A model's responses; none for a written-out likelihood or a plain objective. */
  public static List<Response> of(Model model) {
    if (model instanceof Regression regression) {
      return List.of(
          new Response(regression.responseText(), regression.response(), regression.mean()));
    }
    List<Response> responses = new ArrayList<>();
    if (model instanceof Likelihood likelihood) {
      List<Expr> logShares = logClassShares(likelihood);
      for (Term term : likelihood.terms()) {
        term.law()
            .ifPresent(
                law ->
                    responses.add(
                        new Response(term.label(), law.response(), mean(law, logShares))));
      }
    }
    return responses;
  }

  private static Expr mean(Law law, List<Expr> logShares) {
    return law.response()
        .graph()
        .sum(
            IntStream.range(0, logShares.size())
                .mapToObj(c -> logShares.get(c).exp().times(law.mean(c)))
                .toList());
  }

  /** The log of each class's prior probability; a single 0 in a model without classes. */
  static List<Expr> logClassShares(Likelihood likelihood) {
    return likelihood
        .classes()
        .map(
            classes -> {
              Expr total = likelihood.graph().logSumExp(classes.logits());
              return classes.logits().stream().map(logit -> logit.minus(total)).toList();
            })
        .orElse(List.of(likelihood.graph().constant(0)));
  }
}
