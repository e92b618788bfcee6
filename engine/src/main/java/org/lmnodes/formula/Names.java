package org.lmnodes.formula;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lmnodes.formula.Frame.Place;
import org.lmnodes.formula.Parameter.Origin;
import org.lmnodes.formula.graph.Expr;
import org.lmnodes.formula.graph.Graph;
import org.lmnodes.formula.graph.Op;
import org.lmnodes.formula.library.Catalog;
import org.lmnodes.formula.library.Domain;
import org.lmnodes.formula.syntax.FormulaException;
import org.lmnodes.formula.syntax.Node;
import org.lmnodes.formula.syntax.Span;
import org.lmnodes.formula.syntax.Spelling;
import org.lmnodes.table.Field;
import org.lmnodes.table.Schema;

/**
 * Resolves the names that are not definitions, for one translation, and collects the inputs and
 * notices on the way. The order is: random effect, declared parameter, column, parameter that the
 * text brings, constant, and last a column that differs in case or outer spaces.
 */
final class Names {
  private static final Map<String, Double> CONSTANTS =
      Map.of(
          "pi", Math.PI, "π", Math.PI, "Inf", Double.POSITIVE_INFINITY, "TRUE", 1.0, "FALSE", 0.0);
  private static final int OTHERS_LISTED = 8;

  private final Program program;
  private final Schema schema;
  private final Parameters parameters;
  private final Graph graph;
  private final boolean readsRows;
  private final Map<String, Field> columns = new HashMap<>();
  private final Map<Input, Integer> inputs = new LinkedHashMap<>();
  private final Map<String, Notice> notices = new LinkedHashMap<>();
  private boolean classesToldApart;

  /** For a model's own text. */
  Names(Program program, Schema schema, Parameters parameters) {
    this(program, schema, parameters, new Graph(), true);
    program.effects().forEach(effect -> input(new Input.Effect(effect)));
  }

  /** For a further expression, in which columns and effects exist only if it reads rows. */
  Names(Program program, Schema schema, Parameters parameters, Graph graph, boolean readsRows) {
    this.program = program;
    this.schema = schema;
    this.parameters = parameters;
    this.graph = graph;
    this.readsRows = readsRows;
    schema.fields().forEach(field -> columns.putIfAbsent(Spelling.normalize(field.name()), field));
    schema.fields().forEach(field -> columns.put(field.name(), field));
  }

  Program program() {
    return program;
  }

  Schema schema() {
    return schema;
  }

  Parameters parameters() {
    return parameters;
  }

  Graph graph() {
    return graph;
  }

  List<Input> inputs() {
    return List.copyOf(inputs.keySet());
  }

  List<Notice> notices() {
    return notices.values().stream()
        .sorted(Comparator.comparingInt(notice -> notice.span().offset()))
        .toList();
  }

  boolean classesToldApart() {
    return classesToldApart;
  }

  void notice(String message, Span span) {
    notices.putIfAbsent(message, new Notice(message, span, false));
  }

  void remind(String message, Span span) {
    notices.putIfAbsent(message, new Notice(message, span, true));
  }

  Expr input(Input input) {
    return graph.input(inputs.computeIfAbsent(input, absent -> inputs.size()));
  }

  Expr parameter(String name, Origin origin, Span span) {
    return graph.parameter(parameters.use(name, origin, span));
  }

  /** Keeps a parameter within a domain if it is directly this argument, or a branch of it. */
  void restrict(Expr argument, Domain domain) {
    List<Expr> pending = new ArrayList<>(List.of(argument));
    for (int k = 0; k < pending.size(); k++) {
      Expr branch = pending.get(k);
      if (branch.op() == Op.PARAMETER) {
        parameters.restrict(branch.index(), domain);
      } else if (branch.op() == Op.SELECT) {
        branch.operands().stream().skip(1).filter(e -> !pending.contains(e)).forEach(pending::add);
      }
    }
  }

  /** Whether a curve that is handed this name takes it as a parameter of its own. */
  boolean isFreeForCurve(String name) {
    boolean isClass = name.equals("class") && program.classCount() > 0;
    return !program.effects().contains(name)
        && !isClass
        && (parameters.isDeclared(name)
            || !(columns.containsKey(name) || CONSTANTS.containsKey(name)));
  }

  Value resolve(Node.Name node, Frame frame) {
    String name = node.name();
    if (frame.place() == Place.LIBRARY) {
      return constant(name);
    }
    if (name.equals("class") && program.classCount() > 0) {
      classesToldApart = true;
      return new Value.Numeric(graph.constant(latentClass(frame, node.span())));
    }
    if (program.effects().contains(name)) {
      requireRows("the random effect " + Spelling.cite(name), node.span());
      return new Value.Numeric(input(new Input.Effect(name)));
    }
    Field column = columns.get(name);
    if (isParameter(name, column != null, frame)) {
      if (column != null && readsRows) {
        notice(
            Spelling.cite(name) + " is the parameter here. Write $" + name + "$ for the column.",
            node.span());
      }
      return new Value.Numeric(parameter(name, Origin.DECLARED, node.span()));
    }
    if (column == null && CONSTANTS.containsKey(name)) {
      return constant(name);
    }
    column = findColumn(name, node.span());
    if (column != null) {
      return read(column, node.span());
    }
    if (!parameters.isDraft()) {
      throw new FormulaException(describeUnknown(name, frame.locals().keySet()), node.span());
    }
    return new Value.Numeric(parameter(name, Origin.DECLARED, node.span()));
  }

  private boolean isParameter(String name, boolean isColumn, Frame frame) {
    if (isColumn && frame.place() == Place.DATA) {
      return false;
    }
    boolean brought = parameters.origin(name) != Origin.DECLARED;
    return parameters.isDeclared(name) || (brought && !(isColumn && readsRows));
  }

  private Value constant(String name) {
    return new Value.Numeric(graph.constant(CONSTANTS.getOrDefault(name, Double.NaN)));
  }

  Value resolve(Node.Column node) {
    return read(column(node), node.span());
  }

  Expr resolve(Node.PerClass node, Frame frame) {
    String name = Parameters.element(node.name(), latentClass(frame, node.span()));
    requireNoDefinition(node.name(), node.span());
    return parameter(name, Origin.CLASS, node.span());
  }

  Expr resolve(Node.Element node) {
    requireNoDefinition(node.name(), node.span());
    String name = Parameters.element(node.name(), node.index());
    classesToldApart |= parameters.origin(name) == Origin.CLASS;
    return parameter(name, Origin.DECLARED, node.span());
  }

  private void requireNoDefinition(String name, Span span) {
    if (program.value(name) != null || program.effects().contains(name)) {
      throw new FormulaException(
          "Only a parameter takes an index, and " + Spelling.cite(name) + " is none.", span);
    }
  }

  private int latentClass(Frame frame, Span span) {
    if (frame.latentClass() == 0) {
      throw new FormulaException(
          program.classCount() == 0
              ? "'class' needs a statement such as 'classes 2 by id', in LM Likelihood Maximize."
              : "'class' has no value here. Name one class, as in b[1].",
          span);
    }
    return frame.latentClass();
  }

  /** The column that a quoted name, or the name after {@code by}, means. */
  Field column(Node.Column node) {
    Field column = findColumn(node.name(), node.span());
    if (column == null) {
      throw new FormulaException(
          "The table has no column "
              + Spelling.cite(node.name())
              + "."
              + Hints.suggest(node.name(), schema.names()),
          node.span());
    }
    return column;
  }

  private @Nullable Field findColumn(String name, Span span) {
    Field exact = columns.getOrDefault(name, columns.get(Spelling.normalize(name)));
    if (exact != null) {
      return exact;
    }
    Optional<Field> similar = schema.match(name);
    similar.ifPresent(
        field ->
            notice(
                Spelling.cite(name) + " is read as the column " + Spelling.cite(field.name()) + ".",
                span));
    return similar.orElse(null);
  }

  private Value read(Field column, Span span) {
    requireRows("the column " + Spelling.cite(column.name()), span);
    return column.type().isNumeric()
        ? new Value.Numeric(input(new Input.Numeric(column.name())))
        : new Value.TextColumn(column.name());
  }

  private void requireRows(String what, Span span) {
    if (!readsRows) {
      throw new FormulaException(
          "Only parameters and numbers can be used here, and not " + what + ".", span);
    }
  }

  /**
   * The error for an expression that cannot stand where it does. If it holds a name that a draft
   * has only taken for a parameter, that name is the real fault.
   */
  FormulaException misplaced(Expr expression, String problem, Span span) {
    for (int index : expression.parameters().stream().toArray()) {
      Node.Name name = parameters.unknown(index);
      if (name != null) {
        return new FormulaException(describeUnknown(name.name(), Set.of()), name.span());
      }
    }
    return new FormulaException(problem, span);
  }

  /** The error for the first of a draft's unknown names. */
  FormulaException unknown(List<Node.Name> names) {
    Node.Name first = names.get(0);
    String problem =
        describeUnknown(first.name(), Set.of())
            + " If it is a parameter, declare it in the dialog's grid or with --start; it needs no"
            + " value.";
    if (names.size() > 1) {
      problem +=
          names.stream()
              .skip(1)
              .limit(OTHERS_LISTED)
              .map(name -> citeWithSimilarColumn(name.name()))
              .collect(
                  Collectors.joining(
                      ", ", " Also unknown: ", names.size() > OTHERS_LISTED + 1 ? ", …" : "."));
    }
    return new FormulaException(problem, first.span());
  }

  private String citeWithSimilarColumn(String name) {
    return Spelling.cite(name)
        + Hints.misspeltColumn(name, schema.names())
            .map(column -> " (the column " + Spelling.cite(column) + "?)")
            .orElse("");
  }

  private String describeUnknown(String name, Set<String> locals) {
    String problem = "Unknown name " + Spelling.cite(name) + ".";
    if (program.function(name) != null || Catalog.names(Catalog.Kind.CURVE).contains(name)) {
      return problem + " The function of that name needs its arguments: " + name + "(…).";
    }
    if (name.equals("e")) {
      return problem + " For e^x, write exp(x).";
    }
    if (name.equals(Scope.FITTED)) {
      return problem + " It exists only in the weights and known errors of a least-squares fit.";
    }
    List<String> known = new ArrayList<>(readsRows ? schema.names() : List.of());
    known.addAll(parameters.names());
    known.addAll(program.valueNames());
    known.addAll(program.effects());
    locals.stream().sorted().forEach(known::add);
    String quoting =
        Hints.closest(name, known)
            .filter(word -> schema.find(word).isPresent() && !Spelling.column(word).equals(word))
            .map(column -> " That column is written " + Spelling.column(column) + ".")
            .orElse("");
    return problem + Hints.suggest(name, known) + quoting;
  }
}
