package org.lmnodes.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.lmnodes.formula.Frame.Place;
import org.lmnodes.formula.Parameter.Origin;
import org.lmnodes.formula.graph.Expr;
import org.lmnodes.formula.library.Builtin;
import org.lmnodes.formula.library.Catalog;
import org.lmnodes.formula.library.Curve;
import org.lmnodes.formula.library.Curves;
import org.lmnodes.formula.library.Distribution;
import org.lmnodes.formula.library.Domain;
import org.lmnodes.formula.library.Form;
import org.lmnodes.formula.library.GaussKronrod;
import org.lmnodes.formula.library.Signature;
import org.lmnodes.formula.library.Spline;
import org.lmnodes.formula.syntax.FormulaException;
import org.lmnodes.formula.syntax.Limit;
import org.lmnodes.formula.syntax.Node;
import org.lmnodes.formula.syntax.Parser;
import org.lmnodes.formula.syntax.Spelling;
import org.lmnodes.formula.syntax.Statement.Definition;

/**
 * Translates calls. The user's own functions go before the built-in ones, so that a saved model
 * keeps its meaning when the library grows.
 */
final class Calls {
  private record SplineKey(Form form, List<Double> knots) {}

  private final Names names;
  private final Translator translator;
  private final Set<CurveCall> curves = new LinkedHashSet<>();
  private final Map<String, Node> curveBodies = new HashMap<>();
  private final Map<SplineKey, Spline> splines = new HashMap<>();

  Calls(Names names, Translator translator) {
    this.names = names;
    this.translator = translator;
  }

  List<CurveCall> curves() {
    return List.copyOf(curves);
  }

  Value translate(Node.Call call, Frame frame) {
    Definition function =
        frame.place() == Place.LIBRARY ? null : names.program().function(call.name());
    if (function == null) {
      return new Value.Numeric(builtIn(call, frame));
    }
    List<String> formals = function.arguments();
    Arguments arguments =
        new Arguments(call, new Signature(call.name(), formals, formals.size(), false));
    List<Value> values = new ArrayList<>();
    for (int k = 0; k < arguments.size(); k++) {
      values.add(translator.value(arguments.get(k), frame));
    }
    return translator.expand(function, values, frame, call.span());
  }

  private Expr builtIn(Node.Call call, Frame frame) {
    Optional<Builtin> function = Builtin.named(call.name());
    if (function.isPresent()) {
      return function(function.get(), call, frame);
    }
    Optional<Curve> curve = Curves.named(call.name());
    if (curve.isPresent()) {
      return curve(curve.get(), call, frame);
    }
    Optional<Form> form = Form.named(call.name());
    if (form.isEmpty()) {
      return effectParameter(call, frame).orElseThrow(() -> unknownFunction(call.function()));
    }
    Arguments arguments = new Arguments(call, form.get().signature());
    return switch (form.get()) {
      case IF, IFELSE -> choice(arguments, frame);
      case INTEGRAL -> integral(arguments, frame);
      case BSPLINE, NSPLINE -> spline(form.get(), arguments, frame);
    };
  }

  private Expr function(Builtin function, Node.Call call, Frame frame) {
    Signature signature = function.signature();
    Arguments arguments = new Arguments(call, signature);
    List<Expr> values = new ArrayList<>();
    for (int k = 0; k < arguments.size(); k++) {
      values.add(
          arguments.has(k)
              ? translator.number(arguments.get(k), frame)
              : names.graph().constant(function.defaults().get(k - signature.required())));
    }
    int sd = signature.arguments().indexOf(Builtin.SD);
    if (sd >= 0) {
      names.restrict(values.get(sd), Domain.POSITIVE);
    }
    if (call.name().equals("log") && !arguments.has(1) && frame.place() != Place.LIBRARY) {
      names.remind(
          "log is the natural logarithm. Write log10 for base 10.", call.function().span());
    }
    return function.body().apply(values);
  }

  /** A condition such as class == 1 is decided now, so that the other branch brings nothing. */
  private Expr choice(Arguments arguments, Frame frame) {
    Expr condition = translator.number(arguments.get(0), frame);
    if (frame.latentClass() > 0 && (condition.isConstant(0) || condition.isConstant(1))) {
      return translator.number(arguments.get(condition.isZero() ? 2 : 1), frame);
    }
    Expr yes = translator.number(arguments.get(1), frame);
    return names.graph().select(condition, yes, translator.number(arguments.get(2), frame));
  }

  private Expr curve(Curve curve, Node.Call call, Frame frame) {
    Arguments arguments = new Arguments(call, curve.signature());
    Expr x = translator.number(arguments.get(0), frame);
    Map<String, Value> locals = new HashMap<>(Map.of(Curve.VARIABLE, new Value.Numeric(x)));
    List<Expr> values = new ArrayList<>();
    for (String parameter : curve.parameters()) {
      int slot = values.size() + 1;
      Expr value =
          arguments.has(slot)
              ? givenArgument(arguments.get(slot), frame)
              : omittedArgument(parameter, call, frame);
      if (curve.positive().contains(parameter)) {
        names.restrict(value, Domain.POSITIVE);
      }
      values.add(value);
      locals.put(parameter, new Value.Numeric(value));
    }
    Node body = curveBodies.computeIfAbsent(curve.evaluation(), Parser::expression);
    Value value =
        translator.foreign(curve.name(), body, frame.enter(locals, Place.LIBRARY), call.span());
    Expr result = ((Value.Numeric) value).expression();
    curves.add(new CurveCall(curve, x, List.copyOf(values), result));
    return result;
  }

  /** A new name in a parameter's place renames the parameter. */
  private Expr givenArgument(Node node, Frame frame) {
    if (node instanceof Node.Name name
        && !frame.locals().containsKey(name.name())
        && names.program().value(name.name()) == null
        && names.isFreeForCurve(name.name())) {
      return names.parameter(name.name(), Origin.CURVE, name.span());
    }
    return translator.number(node, frame);
  }

  private Expr omittedArgument(String parameter, Node.Call call, Frame frame) {
    String name = parameter + (frame.place() == Place.FURTHER ? "" : names.program().suffix(call));
    if (names.program().value(name) == null && !names.program().effects().contains(name)) {
      return names.parameter(name, Origin.CURVE, call.function().span());
    }
    Node.Name own = new Node.Name(name, call.function().span());
    names.remind(call.name() + " takes " + Spelling.cite(name) + " from this model.", own.span());
    return translator.number(own, frame.enter(Map.of(), frame.place()));
  }

  private Expr integral(Arguments arguments, Frame frame) {
    if (!(arguments.get(0) instanceof Node.Name function)
        || (names.program().value(function.name()) != null
            && names.program().function(function.name()) == null)) {
      throw new FormulaException(
          "integral takes the name of a function. Define one, as in h(s) = …, and write"
              + " integral(h, lower, upper).",
          arguments.get(0).span());
    }
    Expr lower = translator.number(arguments.get(1), frame);
    Expr upper = translator.number(arguments.get(2), frame);
    int panels = arguments.has(3) ? panels(arguments.get(3), frame) : 1;
    Node.Name variable = new Node.Name("s", function.span());
    Node call =
        new Node.Call(function, List.of(new Node.Argument(null, variable)), function.span());
    return GaussKronrod.integral(
        s ->
            translator.number(
                call, frame.enter(Map.of(variable.name(), new Value.Numeric(s)), frame.place())),
        lower,
        upper,
        panels);
  }

  private int panels(Node node, Frame frame) {
    double panels = constant(node, frame, "The number of panels");
    if (panels < 1 || panels != Math.rint(panels)) {
      throw new FormulaException("The number of panels must be whole and at least 1.", node.span());
    }
    Limit.PANELS.check((long) panels, node.span());
    return (int) panels;
  }

  private Expr spline(Form form, Arguments arguments, Frame frame) {
    Expr x = translator.number(arguments.get(0), frame);
    double[] knots = knots(arguments, frame);
    Spline spline =
        splines.computeIfAbsent(
            new SplineKey(form, Arrays.stream(knots).boxed().toList()),
            key -> {
              translator.spend(knots.length * knots.length, arguments.get(2).span());
              return form == Form.BSPLINE ? Spline.bSpline(knots) : Spline.natural(knots);
            });
    Node family = arguments.get(1);
    translator.spend(3 * spline.size(), family.span());
    List<Expr> coefficients = new ArrayList<>();
    for (int k = 1; k <= spline.size(); k++) {
      coefficients.add(coefficient(family, k, frame));
    }
    return spline.at(x, coefficients);
  }

  /** Coefficient k is c[k], or for c[class] the family ck[class]. */
  private Expr coefficient(Node family, int k, Frame frame) {
    if (family instanceof Node.PerClass perClass) {
      return names.resolve(new Node.PerClass(perClass.name() + k, family.span()), frame);
    }
    if (!(family instanceof Node.Name name)
        || frame.locals().containsKey(name.name())
        || names.program().value(name.name()) != null) {
      throw new FormulaException(
          "A spline needs a new name for its coefficients here, as in bspline(x, c, 0, 5, 10).",
          family.span());
    }
    return names.parameter(Parameters.element(name.name(), k), Origin.SPLINE, family.span());
  }

  private double[] knots(Arguments arguments, Frame frame) {
    double[] knots = new double[arguments.size() - 2];
    Limit.KNOTS.check(knots.length, arguments.get(arguments.size() - 1).span());
    for (int k = 0; k < knots.length; k++) {
      knots[k] = constant(arguments.get(k + 2), frame, "A knot");
      if (k > 0 && knots[k] <= knots[k - 1]) {
        throw new FormulaException(
            "Each knot must be larger than the one before it.", arguments.get(k + 2).span());
      }
    }
    return knots;
  }

  private double constant(Node node, Frame frame, String what) {
    Expr value = translator.number(node, frame);
    if (!value.isConstant() || !Double.isFinite(value.value())) {
      throw new FormulaException(
          what + " must be a finite number, free of columns and parameters.", node.span());
    }
    return value.value();
  }

  /** The parameter that is reported as sd(u) or cor(u0,u1), if this call spells one. */
  private Optional<Expr> effectParameter(Node.Call call, Frame frame) {
    if (!(call.name().equals("sd") || call.name().equals("cor"))
        || names.program().effects().isEmpty()) {
      return Optional.empty();
    }
    if (frame.place() != Place.FURTHER) {
      throw new FormulaException(
          call.name() + "(…) can be used in a derived quantity, but not in the model.",
          call.span());
    }
    List<String> effects =
        call.children().stream().map(n -> n instanceof Node.Name e ? e.name() : "…").toList();
    String name = call.name() + "(" + String.join(",", effects) + ")";
    List<Integer> found = names.parameters().indicesOf(name);
    return Optional.of(
        found.isEmpty()
            ? names.parameter(name, Origin.RANDOM_EFFECT, call.span())
            : names.graph().parameter(found.get(0)));
  }

  private FormulaException unknownFunction(Node.Name function) {
    String name = function.name();
    String problem = "Unknown function " + Spelling.cite(name) + ".";
    if (Distribution.named(name).isPresent()) {
      problem =
          Spelling.cite(name)
              + " is a distribution: it stands alone after '~', in LM Likelihood Maximize."
              + (name.equals("gamma") ? " For the gamma function, write exp(lgamma(x))." : "");
    } else if (names.parameters().isDeclared(name)
        || names.schema().find(name).isPresent()
        || names.program().value(name) != null) {
      problem += " To multiply, write " + name + "*(…).";
    } else {
      List<String> known = new ArrayList<>(names.program().functionNames());
      known.addAll(Catalog.names(Catalog.Kind.values()));
      problem += Hints.suggest(name, known);
    }
    return new FormulaException(problem, function.span());
  }
}
