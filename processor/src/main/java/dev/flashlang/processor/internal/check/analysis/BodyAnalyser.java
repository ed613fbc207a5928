package dev.flashlang.processor.internal.check.analysis;

import dev.flashlang.processor.internal.check.body.AnalysedFunction;
import dev.flashlang.processor.internal.check.body.Body;
import dev.flashlang.processor.internal.check.shape.Shapes;
import dev.flashlang.processor.internal.check.shape.Value;
import dev.flashlang.processor.internal.check.shape.ValueShape.Closure;
import dev.flashlang.processor.internal.check.shape.ValueShape.Vertex;
import dev.flashlang.processor.internal.diagnostic.TooLargeException;
import dev.flashlang.processor.internal.read.Code;
import dev.flashlang.processor.internal.read.Lambdas;
import dev.flashlang.processor.internal.read.Unit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.Type;

/** Analyses each method once for each list of arguments that it gets. */
public final class BodyAnalyser {
  /** Only recursion that wraps a lambda in a new one at each level calls deeper than this. */
  private static final int DEEPEST = 100;

  private final Unit unit;
  private final Lambdas lambdas;
  private final Shapes shapes;
  private final Map<Key, Body> known = new HashMap<>();
  private int depth;

  private record Key(Code code, List<Value> arguments, boolean isRoute) {}

  public BodyAnalyser(Unit unit, Lambdas lambdas) {
    this.unit = unit;
    this.lambdas = lambdas;
    this.shapes = new Shapes(unit);
  }

  Unit unit() {
    return unit;
  }

  public Lambdas lambdas() {
    return lambdas;
  }

  public Shapes shapes() {
    return shapes;
  }

  /** Returns the body of a helper. */
  Body of(Code code, List<Value> arguments) {
    return analyse(new Key(code, passed(code, arguments), false));
  }

  /** Returns a closure with its body for {@code parameters}. */
  public AnalysedFunction apply(Value closure, List<Value> parameters) {
    return apply(closure, parameters, false);
  }

  /** Returns the function of a route, whose closing tests are left to the loop. */
  public AnalysedFunction route(Value closure) {
    return apply(closure, List.of(Value.of(Vertex.OWN)), true);
  }

  private AnalysedFunction apply(Value value, List<Value> parameters, boolean isRoute) {
    var closure = (Closure) value.shape();
    var arguments = new ArrayList<>(closure.captured());
    arguments.addAll(parameters);
    var key = new Key(closure.code(), passed(closure.code(), arguments), isRoute);
    return new AnalysedFunction(value, analyse(key));
  }

  private List<Value> passed(Code code, List<Value> arguments) {
    List<Type> types = code.parameters();
    var passed = new ArrayList<Value>();
    for (int i = 0; i < types.size(); i++) {
      Value value = shapes.passed(arguments.get(i), types.get(i));
      boolean isReceiver = i == 0 && !code.isStatic();
      passed.add(isReceiver ? new Value(value.shape().present(), value.capture()) : value);
    }
    return List.copyOf(passed);
  }

  private Body analyse(Key key) {
    Body body = known.get(key);
    if (body != null) {
      if (!body.isFinished()) {
        body.markRecursive();
      }
      return body;
    }
    if (++depth > DEEPEST) {
      throw new TooLargeException();
    }
    Type type = key.code().returnType();
    Value declared = type.getSort() == Type.VOID ? null : Value.of(shapes.declared(type));
    body = new Body(unit, key.code(), key.arguments(), declared);
    known.put(key, body);
    new ShapeAnalysis(body, shapes, new InstructionClassifier(this, key.code(), key.isRoute()))
        .run();
    depth--;
    return body;
  }
}
