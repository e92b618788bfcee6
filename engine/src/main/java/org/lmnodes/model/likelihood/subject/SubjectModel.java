package org.lmnodes.model.likelihood.subject;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.lmnodes.InputException;
import org.lmnodes.formula.Classes;
import org.lmnodes.formula.Classes.Family;
import org.lmnodes.formula.Likelihood;
import org.lmnodes.formula.Term;
import org.lmnodes.formula.graph.Expr;
import org.lmnodes.formula.graph.Graph;
import org.lmnodes.formula.kernel.DataTerms;
import org.lmnodes.model.likelihood.Lazy;
import org.lmnodes.model.likelihood.LogLikelihood;
import org.lmnodes.model.likelihood.RowStarts;
import org.lmnodes.model.likelihood.TermRows;
import org.lmnodes.model.likelihood.subject.integral.GaussHermite;
import org.lmnodes.model.likelihood.subject.integral.Integrand;
import org.lmnodes.model.likelihood.subject.integral.Marginal;
import org.lmnodes.model.likelihood.subject.integral.Panel;
import org.lmnodes.model.likelihood.subject.integral.Summand;
import org.lmnodes.model.likelihood.subject.integral.Sweep;
import org.lmnodes.model.likelihood.subject.integral.TermColumns;
import org.lmnodes.model.likelihood.subject.integral.Variables;
import org.lmnodes.parallel.Workers;
import org.lmnodes.solver.Bounds;

/** A model with random effects or latent classes, compiled once for any data. It is thread-safe. */
public final class SubjectModel implements LogLikelihood.Source {
  private final Likelihood text;
  private final boolean weighted;
  private final int quadraturePoints;
  private final EffectLayout layout;
  private final Lazy<Loadings> loadings;
  private final Lazy<RowStarts> rowStarts;
  private final GaussHermite rule;
  private final Sweep sweep = new Sweep();

  /** For each term and then for the membership, the costly columns that are computed once. */
  private final List<DataTerms> dataTerms = new ArrayList<>();

  private final List<Integrand> densities = new ArrayList<>();
  private final List<Integrand> logits = new ArrayList<>();

  /** This model with its effects in the other orders that bounds have called for. */
  private final Map<List<Integer>, SubjectModel> reordered = new ConcurrentHashMap<>();

  /**
   * Compiles a model.
   *
   * @param weighted whether its rows will have weights
   * @param quadraturePoints the points for each effect, or 0 to choose by their number
   * @throws InputException if the weights or the points do not suit the model
   */
  public SubjectModel(Likelihood text, boolean weighted, int quadraturePoints) {
    this(text, weighted, quadraturePoints, EffectLayout.of(text.effects()));
  }

  private SubjectModel(
      Likelihood text, boolean weighted, int quadraturePoints, EffectLayout layout) {
    if (weighted && text.terms().stream().allMatch(Term::once)) {
      throw new InputException(
          "Weights multiply the terms of rows, but every term of this model counts once for each"
              + " subject.");
    }
    this.text = text;
    this.weighted = weighted;
    this.quadraturePoints = quadraturePoints;
    this.layout = layout;
    loadings = new Lazy<>(() -> new Loadings(text, layout.count()));
    rowStarts = new Lazy<>(() -> new RowStarts(text, text.terms()));
    Variables variables =
        new Variables(text.graph(), text.parameters().size(), layout.count(), weightInput() + 1);
    List<List<Summand>> terms =
        text.terms().stream()
            .map(term -> compile(rowDensities(term, variables), variables))
            .toList();
    for (int g = 0; g < classCount(); g++) {
      int latentClass = g;
      densities.add(new Integrand(variables, terms.stream().map(t -> t.get(latentClass)).toList()));
    }
    if (classCount() > 1) {
      for (Summand logit : compile(text.classes().orElseThrow().logits(), variables)) {
        logits.add(new Integrand(variables, List.of(logit)));
      }
    }
    boolean exact = densities.stream().allMatch(Integrand::isQuadratic);
    int points = QuadraturePoints.choose(quadraturePoints, layout.count(), exact);
    rule = new GaussHermite(points, layout.count());
  }

  /** A term in each class, with its row's weight and with L·z for the effects. */
  private List<Expr> rowDensities(Term term, Variables variables) {
    Graph graph = text.graph();
    Map<Expr, Expr> effects = new HashMap<>();
    for (int k = 0; k < layout.count(); k++) {
      effects.put(graph.input(layout.order().get(k)), layout.effect(k, variables.effects()));
    }
    Expr weight = hasRowWeights(term) ? graph.input(weightInput()) : graph.constant(1);
    return graph.substitute(term.logDensity(), effects).stream().map(weight::times).toList();
  }

  private List<Summand> compile(List<Expr> byClass, Variables variables) {
    BitSet fed = new BitSet();
    fed.set(variables.firstFed(), variables.firstFreeInput());
    DataTerms hoisted = DataTerms.of(byClass, variables.firstFreeInput(), fed);
    int term = dataTerms.size();
    dataTerms.add(hoisted);
    return hoisted.rewrite(byClass).stream().map(f -> new Summand(term, f, variables)).toList();
  }

  /** In a mixture over rows the weight belongs outside the sum over the classes, to the unit. */
  private boolean hasRowWeights(Term term) {
    return weighted && !term.once() && text.subject().isPresent();
  }

  /** The input that follows the model's own. */
  private int weightInput() {
    return text.inputs().size();
  }

  /**
   * {@inheritDoc}
   *
   * @throws InputException if a column that must describe subjects varies within one
   */
  @Override
  public LogLikelihood of(TermRows rows, Bounds bounds, Workers workers) {
    List<Integer> order = layout.orderFor(bounds);
    SubjectModel suited =
        order.equals(layout.order())
            ? this
            : reordered.computeIfAbsent(
                order,
                o -> new SubjectModel(text, weighted, quadraturePoints, layout.reordered(o)));
    return suited.bind(rows, bounds, workers);
  }

  private LogLikelihood bind(TermRows rows, Bounds bounds, Workers workers) {
    Subjects subjects = new Subjects(text, rows);
    List<TermColumns> terms = new ArrayList<>();
    for (int t = 0; t < dataTerms.size(); t++) {
      TermColumns plain =
          t < text.terms().size()
              ? subjects.term(t, hasRowWeights(text.terms().get(t)))
              : subjects.membership();
      int size = plain.starts()[subjects.count()];
      terms.add(
          new TermColumns(dataTerms.get(t).extend(plain.columns(), size, workers), plain.starts()));
    }
    Marginal marginal =
        new Marginal(densities, logits, rule, new Panel(terms, subjects.weights()), sweep);
    Surface surface = new Surface(text, marginal, new SphericalCoordinates(layout, bounds));
    return new SubjectLikelihood(this, surface, rows, subjects.firstRows());
  }

  Likelihood text() {
    return text;
  }

  /** Whether the user left the number of quadrature points open. */
  boolean choosesPoints() {
    return quadraturePoints == 0;
  }

  EffectLayout layout() {
    return layout;
  }

  RowStarts rowStarts() {
    return rowStarts.get();
  }

  Loadings loadings() {
    return loadings.get();
  }

  int classCount() {
    return text.classes().map(Classes::count).orElse(1);
  }

  /** The classes, if there are at least two. */
  Optional<Classes> mixture() {
    return text.classes().filter(classes -> classes.count() > 1);
  }

  /** What {@code name[class]} brings, in the text's order but with the effects' loadings last. */
  List<Family> families() {
    return text.classes().map(Classes::families).orElse(List.of()).stream()
        .sorted(Comparator.comparing(f -> members(f).anyMatch(loadings()::contains)))
        .toList();
  }

  /** The indices of a family's parameters. */
  static IntStream members(Family family) {
    return family.parameters().stream().mapToInt(j -> j).filter(j -> j != Classes.ABSENT);
  }

  /** The integrand of a class. */
  Integrand density(int latentClass) {
    return densities.get(latentClass);
  }

  /** The parameters of a class's terms that no other class uses. */
  BitSet ownParameters(int latentClass) {
    BitSet own = density(latentClass).parameters();
    for (int g = 0; g < classCount(); g++) {
      if (g != latentClass) {
        own.andNot(density(g).parameters());
      }
    }
    return own;
  }
}
