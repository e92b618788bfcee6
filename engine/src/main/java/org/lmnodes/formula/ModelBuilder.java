package org.lmnodes.formula;

import java.util.List;
import java.util.Optional;
import org.lmnodes.formula.Frame.Place;
import org.lmnodes.formula.graph.Expr;
import org.lmnodes.formula.library.Distribution;
import org.lmnodes.formula.syntax.FormulaException;
import org.lmnodes.formula.syntax.Node;
import org.lmnodes.formula.syntax.Span;
import org.lmnodes.formula.syntax.Spelling;
import org.lmnodes.formula.syntax.Statement;
import org.lmnodes.formula.syntax.Statement.Definition;

/** One translation of a program into a model of the kind that a learner takes. */
final class ModelBuilder {
  private static final String OTHER_LEARNER =
      " belongs to LM Likelihood Maximize (lm maximize), not to a least-squares fit.";

  private final Names names;
  private final Program program;
  private final Translator translator;

  ModelBuilder(Names names) {
    this.names = names;
    this.program = names.program();
    this.translator = new Translator(names);
  }

  Regression regression() {
    for (Statement statement : program.statements()) {
      requireLeastSquares(statement);
    }
    Statement.Relation relation =
        program
            .single(Statement.Relation.class, "~")
            .orElseThrow(() -> lacking("a line such as 'y ~ a*x + b'"));
    Expr response = data(relation.response(), "The left side of '~'");
    Expr mean = translator.number(relation.right(), Frame.of(Place.MODEL));
    return new Regression(scope(), response, mean, program.label(relation.response()));
  }

  private void requireLeastSquares(Statement statement) {
    if (statement instanceof Statement.Relation relation) {
      if (relation.right() instanceof Node.Call call
          && program.function(call.name()) == null
          && Distribution.named(call.name()).isPresent()) {
        throw new FormulaException("A distribution" + OTHER_LEARNER, call.function().span());
      }
      if (!relation.censoring().isEmpty()) {
        throw new FormulaException("Censoring" + OTHER_LEARNER, relation.censoring().get(0).span());
      }
      if (relation.once()) {
        throw new FormulaException("'once'" + OTHER_LEARNER, relation.span());
      }
    } else if (!(statement instanceof Definition)) {
      throw new FormulaException("This statement" + OTHER_LEARNER, statement.span());
    }
  }

  Model likelihoodOrObjective() {
    Optional<Statement.Goal> found = program.single(Statement.Goal.class, "minimize' or 'maximize");
    if (found.isEmpty()) {
      return new LikelihoodBuilder(this, names, translator).build();
    }
    for (Statement statement : program.statements()) {
      if (!(statement instanceof Definition || statement instanceof Statement.Goal)) {
        throw new FormulaException(
            "A model with 'minimize' or 'maximize' can have only definitions besides.",
            statement.span());
      }
    }
    Expr value = translator.number(found.get().value(), Frame.of(Place.MODEL));
    return new Objective(scope(), value, found.get().maximize());
  }

  /** An expression that the data alone must decide; messages call it {@code what}. */
  Expr data(Node node, String what) {
    Expr value = translator.number(node, Frame.of(Place.DATA));
    if (!isData(value, program)) {
      throw names.misplaced(
          value, what + " can use columns, but no parameter or random effect.", node.span());
    }
    return value;
  }

  static boolean isData(Expr value, Program program) {
    return !value.usesParameters() && !usesEffects(value, program);
  }

  static boolean usesEffects(Expr value, Program program) {
    return !value.inputs().get(0, program.effects().size()).isEmpty();
  }

  /** The error for a text without the statement that says what to fit. */
  FormulaException lacking(String statement) {
    List<Statement> statements = program.statements();
    Statement last = statements.get(statements.size() - 1);
    boolean meantRelation =
        last instanceof Definition definition
            && names.schema().match(definition.name().name()).isPresent();
    return new FormulaException(
        "The model needs "
            + statement
            + "."
            + (meantRelation ? " '=' only defines a name; write '~' to fit a column." : ""),
        meantRelation ? last.span() : Span.START);
  }

  /** The scope of the model, once all its parts are translated. */
  Scope scope() {
    for (Definition definition : program.all(Definition.class)) {
      if (!translator.hasUsed(definition)) {
        String name = Spelling.cite(definition.name().name());
        names.remind(
            name + " is defined, but the model does not use it.", definition.name().span());
      }
    }
    return new Scope(names, translator.curves());
  }

  /** Finds the faults in what the model does not use, without taking parameters from it. */
  void checkUnused() {
    names.parameters().complete();
    Frame frame = Frame.inClass(Math.min(program.classCount(), 1));
    for (Definition definition : program.all(Definition.class)) {
      if (!definition.isFunction() && !translator.hasUsed(definition)) {
        translator.value(definition.name(), frame);
      }
    }
    for (Statement.Membership membership : program.all(Statement.Membership.class)) {
      translator.value(membership.logit(), frame);
    }
  }
}
