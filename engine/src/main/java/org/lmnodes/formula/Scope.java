package org.lmnodes.formula;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lmnodes.formula.Frame.Place;
import org.lmnodes.formula.graph.Expr;
import org.lmnodes.formula.graph.Graph;
import org.lmnodes.formula.syntax.FormulaException;
import org.lmnodes.formula.syntax.Node;
import org.lmnodes.formula.syntax.Parser;
import org.lmnodes.formula.syntax.Spelling;
import org.lmnodes.table.Schema;

/** What the names of a {@link Model} mean. It is used through the model's methods. Immutable. */
public final class Scope {
  static final String FITTED = "fitted";

  private final Program program;
  private final Schema schema;
  private final Parameters parameters;
  private final Graph graph;
  private final List<Input> inputs;
  private final List<Notice> notices;
  private final List<CurveCall> curves;

  Scope(Names names, List<CurveCall> curves) {
    this.program = names.program();
    this.schema = names.schema();
    this.parameters = names.parameters();
    this.graph = names.graph();
    this.inputs = names.inputs();
    this.notices = names.notices();
    this.curves = curves;
  }

  Graph graph() {
    return graph;
  }

  Parameters parameters() {
    return parameters;
  }

  List<Input> inputs() {
    return inputs;
  }

  List<Notice> notices() {
    return notices;
  }

  List<CurveCall> curves() {
    return curves;
  }

  RowExpression rowExpression(String source, String text, @Nullable Expr fitted) {
    Names names = new Names(program, schema, parameters, graph, true);
    inputs.forEach(names::input);
    try {
      Node node = Parser.expression(text);
      Expr value = translate(names, node, fitted == null ? Map.of() : Map.of(FITTED, fitted));
      if (fitted == null && !ModelBuilder.isData(value, program)) {
        throw new FormulaException("Only columns and numbers can be used here.", node.span());
      }
      return new RowExpression(value, names.inputs(), names.notices());
    } catch (FormulaException error) {
      throw error.in(source);
    }
  }

  Expr derived(String source, String text, Map<String, Expr> earlier) {
    try {
      Names names = new Names(program, schema, parameters, graph, false);
      return translate(names, Parser.expression(text), earlier);
    } catch (FormulaException error) {
      throw error.in(source);
    }
  }

  private static Expr translate(Names names, Node node, Map<String, Expr> extras) {
    Map<String, Value> locals = new HashMap<>();
    extras.forEach((name, value) -> locals.put(Spelling.normalize(name), new Value.Numeric(value)));
    return new Translator(names).number(node, new Frame(locals, 0, Place.FURTHER));
  }
}
