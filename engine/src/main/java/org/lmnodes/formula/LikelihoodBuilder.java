package org.lmnodes.formula;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lmnodes.formula.Parameter.Origin;
import org.lmnodes.formula.graph.Expr;
import org.lmnodes.formula.library.Catalog;
import org.lmnodes.formula.library.Censoring;
import org.lmnodes.formula.library.Distribution;
import org.lmnodes.formula.library.Domain;
import org.lmnodes.formula.library.Observation;
import org.lmnodes.formula.syntax.FormulaException;
import org.lmnodes.formula.syntax.Node;
import org.lmnodes.formula.syntax.Span;
import org.lmnodes.formula.syntax.Spelling;
import org.lmnodes.formula.syntax.Statement;

/** Translates the statements of a likelihood: its terms, random effects and classes. */
final class LikelihoodBuilder {
  /** The family of the classes' log-odds in a model without a membership statement. */
  private static final String DEFAULT_MEMBERSHIP = "membership";

  /** About the nodes in a censored density, charged against the limit on a model's expansion. */
  private static final int DENSITY_COST = 150;

  private final ModelBuilder builder;
  private final Names names;
  private final Program program;
  private final Translator translator;
  private final Optional<Statement.ClassCount> classStatement;

  /** One for each class, or a single one without classes. */
  private final List<Frame> frames;

  LikelihoodBuilder(ModelBuilder builder, Names names, Translator translator) {
    this.builder = builder;
    this.names = names;
    this.program = names.program();
    this.translator = translator;
    classStatement = program.single(Statement.ClassCount.class, "classes");
    int count = program.classCount();
    frames = IntStream.rangeClosed(Math.min(count, 1), count).mapToObj(Frame::inClass).toList();
  }

  Likelihood build() {
    Optional<String> subject = subject();
    List<Term> terms = new ArrayList<>();
    for (Statement statement : program.statements()) {
      if (statement instanceof Statement.Relation relation) {
        terms.add(distributed(relation, once(relation.once(), subject, relation.span())));
      } else if (statement instanceof Statement.LogLikelihood written) {
        terms.add(written(written, once(written.once(), subject, written.span())));
      }
    }
    if (terms.isEmpty()) {
      throw builder.lacking("a line such as 'y ~ normal(mu, sigma)', 'loglik = …' or 'minimize …'");
    }
    List<Expr> densities = terms.stream().flatMap(term -> term.logDensity().stream()).toList();
    Optional<Classes> classes = classes(densities);
    Optional<RandomEffects> effects = effects(densities);
    return new Likelihood(builder.scope(), List.copyOf(terms), subject, effects, classes);
  }

  private Optional<String> subject() {
    List<Node.Column> mentions = new ArrayList<>();
    program.all(Statement.Random.class).forEach(random -> mentions.add(random.subject()));
    if (classStatement.isPresent()) {
      Node.Column by = classStatement.get().subject();
      if (by != null) {
        mentions.add(by);
      } else if (!mentions.isEmpty()) {
        throw new FormulaException(
            "With random effects, the classes are classes of the same subjects. Add 'by "
                + Spelling.column(mentions.get(0).name())
                + "'.",
            classStatement.get().span());
      }
    }
    Optional<String> subject = mentions.stream().findFirst().map(by -> names.column(by).name());
    for (Node.Column by : mentions) {
      if (!names.column(by).name().equals(subject.orElseThrow())) {
        throw new FormulaException(
            "A model has one subject column, and this one's is "
                + Spelling.cite(subject.orElseThrow())
                + ".",
            by.span());
      }
    }
    return subject;
  }

  private boolean once(boolean asked, Optional<String> subject, Span span) {
    if (asked && subject.isEmpty()) {
      names.notice(
          "No 'by' names the subjects, so each row is one, and 'once' counts every row.", span);
    }
    return asked && subject.isPresent();
  }

  private Term written(Statement.LogLikelihood statement, boolean once) {
    List<Expr> values = frames.stream().map(f -> translator.number(statement.value(), f)).toList();
    return new Term(
        "loglik", statement.span().line(), once, values, Optional.empty(), needs(values));
  }

  private Term distributed(Statement.Relation relation, boolean once) {
    if (!(relation.right() instanceof Node.Call call)) {
      throw notADistribution(relation.right());
    }
    Distribution distribution =
        Distribution.named(call.name()).orElseThrow(() -> notADistribution(call));
    Expr response = builder.data(relation.response(), "The left side of '~'");
    Observation observation = new Observation(distribution, response, censoring(relation));
    Arguments written = new Arguments(call, distribution.signature());
    List<List<Expr>> arguments = frames.stream().map(f -> translator.numbers(written, f)).toList();
    for (List<Expr> inClass : arguments) {
      translator.spend(DENSITY_COST, call.span());
      for (int k = 0; k < inClass.size(); k++) {
        names.restrict(inClass.get(k), distribution.domains().get(k));
      }
    }
    List<Expr> values = arguments.stream().map(observation::logLikelihood).toList();
    Expr possible = observation.possible(arguments.get(0));
    Law law = new Law(distribution, response, arguments, observation.censored(), possible);
    String label = program.label(relation.response());
    return new Term(label, relation.span().line(), once, values, Optional.of(law), needs(values));
  }

  private FormulaException notADistribution(Node right) {
    String problem = "A distribution must follow '~', as in 'y ~ normal(a*x + b, sigma)'.";
    if (right instanceof Node.Call call
        && program.function(call.name()) == null
        && !Catalog.names(Catalog.Kind.FUNCTION, Catalog.Kind.CURVE).contains(call.name())) {
      return new FormulaException(
          "Unknown distribution "
              + Spelling.cite(call.name())
              + "."
              + Hints.suggest(call.name(), Catalog.names(Catalog.Kind.DISTRIBUTION)),
          call.function().span());
    }
    return new FormulaException(problem + " For least squares, use LM Fit (lm fit).", right.span());
  }

  private Map<Censoring, Expr> censoring(Statement.Relation relation) {
    Map<Censoring, Expr> clauses = new EnumMap<>(Censoring.class);
    for (Node.Call clause : relation.censoring()) {
      Censoring kind = Censoring.named(clause.name()).orElseThrow(() -> unknownCensoring(clause));
      Node argument = new Arguments(clause, kind.signature()).get(0);
      if (clauses.put(kind, builder.data(argument, "Censoring")) != null) {
        throw new FormulaException(clause.name() + " is given twice.", clause.span());
      }
    }
    return clauses;
  }

  private static FormulaException unknownCensoring(Node.Call clause) {
    return new FormulaException(
        "Unknown kind of censoring "
            + Spelling.cite(clause.name())
            + "."
            + Hints.suggest(clause.name(), Catalog.names(Catalog.Kind.CENSORING)),
        clause.function().span());
  }

  private List<Integer> needs(List<Expr> values) {
    BitSet inputs = new BitSet();
    values.forEach(value -> inputs.or(value.inputs()));
    inputs.clear(0, program.effects().size());
    return inputs.stream().boxed().toList();
  }

  private Optional<Classes> classes(List<Expr> densities) {
    Optional<Statement.Membership> membership =
        program.single(Statement.Membership.class, "membership");
    if (classStatement.isEmpty()) {
      if (membership.isPresent()) {
        throw new FormulaException(
            "'membership' needs a statement such as 'classes 2 by id'.", membership.get().span());
      }
      return Optional.empty();
    }
    Span span = classStatement.get().span();
    if (frames.size() > 1 && isSameInAllClasses(densities)) {
      throw new FormulaException(
          "Nothing in the model differs between the classes. Write name[class] for a parameter"
              + " that does.",
          span);
    }
    List<Expr> logits =
        logits(
            membership
                .map(Statement.Membership::logit)
                .orElse(new Node.PerClass(DEFAULT_MEMBERSHIP, program.end())));
    List<Classes.Family> families =
        names.parameters().classFamilies().stream().map(name -> family(name, densities)).toList();
    return Optional.of(new Classes(logits, needs(logits), families, !names.classesToldApart()));
  }

  private boolean isSameInAllClasses(List<Expr> densities) {
    return IntStream.range(0, densities.size())
        .allMatch(k -> densities.get(k).equals(densities.get(k - k % frames.size())));
  }

  private List<Expr> logits(Node membership) {
    List<Expr> logits = new ArrayList<>();
    for (Frame frame : frames.subList(0, frames.size() - 1)) {
      Expr logit = translator.number(membership, frame);
      if (ModelBuilder.usesEffects(logit, program)) {
        throw new FormulaException("'membership' cannot use a random effect.", membership.span());
      }
      logits.add(logit);
    }
    logits.add(names.graph().constant(0));
    return List.copyOf(logits);
  }

  private Classes.Family family(String name, List<Expr> densities) {
    List<Integer> members = new ArrayList<>();
    boolean inTerms = false;
    for (Frame frame : frames) {
      Integer index = names.parameters().find(Parameters.element(name, frame.latentClass()));
      members.add(Objects.requireNonNullElse(index, Classes.ABSENT));
      inTerms |= index != null && uses(densities, names.graph().parameter(index));
    }
    return new Classes.Family(name, List.copyOf(members), !inTerms);
  }

  private Optional<RandomEffects> effects(List<Expr> densities) {
    List<RandomEffects.Effect> effects = new ArrayList<>();
    List<RandomEffects.Correlation> correlations = new ArrayList<>();
    for (Statement.Random random : program.all(Statement.Random.class)) {
      int first = effects.size();
      for (Node.Name effect : random.effects()) {
        if (!uses(densities, names.graph().input(effects.size()))) {
          throw new FormulaException(
              "No term uses the random effect " + Spelling.cite(effect.name()) + ".",
              effect.span());
        }
        int sd = bring(Parameters.sd(effect.name()), Domain.POSITIVE, effect.span());
        effects.add(new RandomEffects.Effect(effect.name(), effects.size(), sd));
      }
      for (int i = first; i < effects.size() && !random.independent(); i++) {
        for (int j = i + 1; j < effects.size(); j++) {
          String name = Parameters.correlation(effects.get(i).name(), effects.get(j).name());
          int parameter = bring(name, Domain.CORRELATION, random.span());
          correlations.add(new RandomEffects.Correlation(i, j, parameter));
        }
      }
    }
    return effects.isEmpty()
        ? Optional.empty()
        : Optional.of(new RandomEffects(List.copyOf(effects), List.copyOf(correlations)));
  }

  private int bring(String name, Domain domain, Span span) {
    Expr parameter = names.parameter(name, Origin.RANDOM_EFFECT, span);
    names.restrict(parameter, domain);
    return parameter.index();
  }

  private static boolean uses(List<Expr> expressions, Expr leaf) {
    return expressions.stream().anyMatch(expression -> expression.dependsOn(leaf));
  }
}
