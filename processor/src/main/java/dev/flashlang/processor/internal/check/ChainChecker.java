package dev.flashlang.processor.internal.check;

import dev.flashlang.processor.internal.check.analysis.BodyAnalyser;
import dev.flashlang.processor.internal.check.body.AnalysedFunction;
import dev.flashlang.processor.internal.check.effect.Effects;
import dev.flashlang.processor.internal.check.effect.OperatorPass;
import dev.flashlang.processor.internal.check.rule.StaleReadCheck;
import dev.flashlang.processor.internal.check.rule.WriteRules;
import dev.flashlang.processor.internal.check.shape.ShapeJoins;
import dev.flashlang.processor.internal.check.shape.Shapes;
import dev.flashlang.processor.internal.check.shape.Value;
import dev.flashlang.processor.internal.check.shape.ValueShape;
import dev.flashlang.processor.internal.check.shape.ValueShape.Closure;
import dev.flashlang.processor.internal.check.shape.ValueShape.Edge;
import dev.flashlang.processor.internal.check.shape.ValueShape.Plain;
import dev.flashlang.processor.internal.check.shape.ValueShape.Vertex;
import dev.flashlang.processor.internal.diagnostic.Finding;
import dev.flashlang.processor.internal.diagnostic.Problem;
import dev.flashlang.processor.internal.diagnostic.Site;
import dev.flashlang.processor.internal.read.ApiNames;
import dev.flashlang.processor.internal.read.Code;
import dev.flashlang.processor.internal.read.Driver;
import dev.flashlang.processor.internal.read.Lambda;
import dev.flashlang.processor.internal.read.Lambdas;
import dev.flashlang.processor.internal.read.Operator;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;

/** Analyses the functions of one chain, and holds each operator against the rules for writes. */
final class ChainChecker {
  private static final Value OWN = Value.of(Vertex.OWN);

  private final BodyAnalyser analyser;
  private final Driver driver;
  private final Consumer<Finding> findings;
  private final List<CheckedChain.Slot> slots = new ArrayList<>();

  ChainChecker(BodyAnalyser analyser, Driver driver, Consumer<Finding> findings) {
    this.analyser = analyser;
    this.driver = driver;
    this.findings = findings;
  }

  CheckedChain check(List<Operator> operators) {
    List<OperatorPass> passes =
        operators.stream().flatMap(operator -> passes(operator).stream()).toList();
    for (OperatorPass pass : passes) {
      Consumer<Finding> located = finding -> findings.accept(withCaller(finding, pass.operator()));
      pass.effects().findings().forEach(located);
      WriteRules.check(pass, located);
      StaleReadCheck.check(pass, analyser.lambdas().factories(), located);
    }
    return new CheckedChain(driver, operators, passes, List.copyOf(slots));
  }

  /**
   * Adds the calling operator to an error in a helper, since the same helper may be right for
   * another operator.
   */
  private Finding withCaller(Finding finding, Operator operator) {
    if (encloses(driver.code(), finding.site())) {
      return finding;
    }
    String line = operator.line() > 0 ? " at line " + operator.line() : "";
    String method = driver.code().isSynthetic() ? "" : " in " + driver.code().method().name;
    String caller = "This code is called by the " + operator.name() + line + method;
    return new Finding(finding.problem(), finding.site(), finding.message() + "\n" + caller);
  }

  /** Returns whether {@code site} is in {@code code}, or in a lambda that is written there. */
  private boolean encloses(Code code, Site site) {
    return (code.owner().equals(site.className()) && code.method().name.equals(site.method()))
        || code.instructions().stream()
            .filter(Lambdas::isLambda)
            .map(lambda -> analyser.lambdas().body(code, (InvokeDynamicInsnNode) lambda))
            .anyMatch(lambda -> lambda.isSynthetic() && encloses(lambda, site));
  }

  private List<OperatorPass> passes(Operator operator) {
    List<Lambda> lambdas = operator.functions();
    return switch (operator.kind()) {
      case FILTER ->
          List.of(direct(OperatorPass.Kind.FILTER, operator, lambdas.get(0), List.of(OWN)));
      case LOCAL ->
          List.of(direct(OperatorPass.Kind.LOCAL, operator, lambdas.get(0), List.of(OWN)));
      case PULL -> List.of(routed(OperatorPass.Kind.PULL, operator));
      case PUSH, SPREAD, EDGES -> List.of(routed(OperatorPass.Kind.PUSH, operator));
      case GROUP ->
          List.of(
              values(operator, lambdas.subList(0, 1)),
              direct(
                  OperatorPass.Kind.GROUP_ACTION,
                  operator,
                  lambdas.get(1),
                  List.of(Value.of(Vertex.SOME), OWN)));
      case ORDER, OUTPUT, OUTPUT_TO, SUM_LONG, SUM_DOUBLE, MIN, MAX, VALUES ->
          List.of(values(operator, lambdas));
    };
  }

  private OperatorPass direct(
      OperatorPass.Kind kind, Operator operator, Lambda lambda, List<Value> parameters) {
    AnalysedFunction function = analyser.apply(closure(lambda, lambda.body()), parameters);
    return new OperatorPass(kind, operator, null, List.of(function));
  }

  private OperatorPass routed(OperatorPass.Kind kind, Operator operator) {
    Lambda first = operator.functions().get(0);
    AnalysedFunction route = analyser.route(closure(first, first.body()));
    ValueShape result = Objects.requireNonNull(route.body().result()).shape();
    if (result instanceof Plain plain && plain.type().getInternalName().equals(ApiNames.EDGES)) {
      report(
          operator,
          "a list of edges from the driver",
          "a route",
          "Find the edges from a vertex, as in v -> v.outE()");
    }
    if (operator.kind() == Operator.Kind.EDGES
        && result instanceof ValueShape.Edges edges
        && edges.type() == null
        && Effects.of(route.body()).namesEdgeClass()) {
      findings.accept(Finding.of(Problem.UNKNOWN_EDGE_CLASS, driver.code().site(operator.call())));
    }
    Value element = Value.of(Shapes.element(OperatorPass.listOf(route), true));
    var functions = new ArrayList<AnalysedFunction>();
    if (operator.functions().size() > 1) {
      Lambda action = operator.functions().get(1);
      // A route that is always null has no shape, and its action never runs.
      Type declared = Lambdas.signature(action.site()).getArgumentTypes()[1];
      if (!(analyser.shapes().declared(declared) instanceof Edge)
          || element.shape() instanceof Edge) {
        functions.add(analyser.apply(closure(action, action.body()), List.of(OWN, element)));
      }
    }
    return new OperatorPass(kind, operator, route, List.copyOf(functions));
  }

  private OperatorPass values(Operator operator, List<Lambda> lambdas) {
    var functions = new ArrayList<AnalysedFunction>();
    for (Lambda lambda : lambdas) {
      Value closure = closure(lambda, analyser.lambdas().unboxed(lambda.body()));
      AnalysedFunction function = analyser.apply(closure, List.of(OWN));
      ValueShape result = Objects.requireNonNull(function.body().result()).shape();
      if (result.isLowered() && !ShapeJoins.isRouteToVertices(result)) {
        report(
            operator,
            result.noun(),
            "the result of this function",
            "Return its id(), its size() or a property");
      }
      functions.add(function);
    }
    return new OperatorPass(OperatorPass.Kind.VALUES, operator, null, List.copyOf(functions));
  }

  private Value closure(Lambda lambda, Code code) {
    Type[] types = Type.getArgumentTypes(lambda.site().desc);
    var captured = new ArrayList<Value>();
    for (int i = 0; i < types.length; i++) {
      Lambda nested = lambda.nested().get(i);
      if (nested != null && !nested.isPlain()) {
        captured.add(closure(nested, nested.body()));
        continue;
      }
      var own = new CheckedChain.Slot(lambda.site(), i);
      var slot =
          slots.stream().filter(earlier -> holdSameValue(earlier, own)).findFirst().orElse(own);
      if (!slots.contains(slot)) {
        slots.add(slot);
      }
      ValueShape shape = analyser.shapes().imported(types[i], true);
      captured.add(new Value(shape, new Value.Capture(slots.indexOf(slot), shape)));
    }
    return Value.of(new Closure(lambda.site().name, code, List.copyOf(captured)));
  }

  /** Returns whether two lambdas capture one variable, which the proof of a spread has to know. */
  private boolean holdSameValue(CheckedChain.Slot earlier, CheckedChain.Slot later) {
    Code code = driver.code();
    AbstractInsnNode producer = code.origins().sole(earlier.site(), earlier.position());
    return producer != null
        && producer.equals(code.origins().sole(later.site(), later.position()))
        && Type.getArgumentTypes(earlier.site().desc)[earlier.position()].equals(
            Type.getArgumentTypes(later.site().desc)[later.position()])
        && code.runsStraight(earlier.site(), later.site());
  }

  private void report(Operator operator, String what, String how, String remedy) {
    findings.accept(
        Finding.of(Problem.ESCAPE, driver.code().site(operator.call()), what, how, remedy));
  }
}
