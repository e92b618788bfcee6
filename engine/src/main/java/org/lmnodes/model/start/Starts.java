package org.lmnodes.model.start;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.lmnodes.formula.CurveCall;
import org.lmnodes.formula.Input;
import org.lmnodes.formula.Model;
import org.lmnodes.formula.Parameter;
import org.lmnodes.formula.graph.Expr;
import org.lmnodes.formula.library.Domain;

/**
 * Finds starts for any mean function, by least squares on a sample of the rows. It is made once for
 * a model and is thread-safe; each worker takes a {@link Finder} of its own.
 */
public final class Starts {
  /** Curves beyond these are left to the general search; an integral alone makes fifteen calls. */
  private static final int MAX_CURVES = 100;

  private final Expr mean;
  private final Optional<LogLink> link;
  private final List<Parameter> parameters;
  private final List<Domain> domains;
  private final List<CurveCall> curves;
  private final Conventions conventions;
  private final Map<BitSet, Plan> plans = new ConcurrentHashMap<>();

  private Starts(Model model, Expr mean) {
    this.mean = mean;
    this.link = LogLink.of(mean);
    this.parameters = model.parameters();
    this.domains = parameters.stream().map(Parameter::domain).toList();
    this.curves = curvesOf(model, mean);
    BitSet effects = new BitSet();
    for (int i = 0; i < model.inputs().size(); i++) {
      effects.set(i, model.inputs().get(i) instanceof Input.Effect);
    }
    this.conventions = new Conventions(mean, curves, effects);
  }

  /** For a mean in the model's graph: a regression's, or that of a likelihood's term. */
  public static Starts of(Model model, Expr mean) {
    return new Starts(model, mean);
  }

  /** One call for each curve and set of arguments that the mean uses. */
  private static List<CurveCall> curvesOf(Model model, Expr mean) {
    List<CurveCall> curves = new ArrayList<>();
    for (CurveCall call : model.curves()) {
      BitSet foreign = call.value().parameters();
      foreign.andNot(mean.parameters());
      if (foreign.isEmpty()
          && curves.size() < MAX_CURVES
          && curves.stream().noneMatch(known -> known.arguments().equals(call.arguments()))) {
        curves.add(call);
      }
    }
    return List.copyOf(curves);
  }

  /** New work space for one thread. */
  public Finder finder() {
    return new Finder(this);
  }

  Expr mean() {
    return mean;
  }

  /** The points on which the plans search. */
  Points searched(Points points) {
    return link.map(log -> log.undo(points)).orElse(points);
  }

  List<Domain> domains() {
    return domains;
  }

  Conventions conventions() {
    return conventions;
  }

  /** The compiled search for these parameters. The set must not change afterwards. */
  Plan plan(BitSet missing) {
    Expr searched = link.map(LogLink::inner).orElse(mean);
    return plans.computeIfAbsent(missing, key -> new Plan(searched, parameters, curves, key));
  }
}
