package dev.flashlang.processor.internal.check;

import dev.flashlang.processor.internal.check.Shape.Closure;
import dev.flashlang.processor.internal.check.Shape.Cursor;
import dev.flashlang.processor.internal.check.Shape.Edge;
import dev.flashlang.processor.internal.check.Shape.Null;
import dev.flashlang.processor.internal.check.Shape.Plain;
import dev.flashlang.processor.internal.check.Shape.Vertex;
import dev.flashlang.processor.internal.diagnostic.Problem;
import dev.flashlang.processor.internal.read.Api;
import dev.flashlang.processor.internal.read.Code;
import dev.flashlang.processor.internal.read.EnclosingInstance;
import dev.flashlang.processor.internal.read.Operator;
import dev.flashlang.processor.internal.read.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** Tells the calls of helpers, of closures, of the API and of foreign code apart. */
final class Calls {
  private static final Pattern LOCAL_CLASS = Pattern.compile(".*\\$[0-9][^$/]*");

  private final Bodies bodies;
  private final Unit unit;
  private final Errors errors;
  private final ApiCalls api;

  Calls(Bodies bodies, Code code, boolean isRoute) {
    this.bodies = bodies;
    this.unit = bodies.unit();
    this.errors = new Errors(code);
    this.api = new ApiCalls(bodies, code, isRoute);
  }

  Step step(Step step, MethodInsnNode call) {
    if (call.getOpcode() == Opcodes.INVOKESTATIC) {
      return staticCall(step, call);
    }
    if (isNestedOperator(call)) {
      return errors.invalid(step, Problem.NESTED_OPERATOR, call.name);
    }
    if (Api.isRow(call) && !step.operand(0).isLowered()) {
      return step.as(new Operation.Intrinsic(Builtin.ROW, null));
    }
    Shape receiver = receiver(step, call);
    if (receiver instanceof Closure closure && closure.method().equals(call.name)) {
      List<Value> parameters = step.operands().subList(1, step.operands().size());
      return calling(step, bodies.apply(step.operands().get(0), parameters).body(), true);
    }
    if (!receiver.isLowered()) {
      return call.name.equals("<init>") ? construction(step, call) : foreign(step);
    }
    Code helper = helper(receiver, call);
    if (helper != null) {
      return calling(step, bodies.of(helper, step.operands()), false);
    }
    boolean compares = call.name.equals("equals") && step.operands().size() == 2;
    if (compares || (call.name.equals("forEach") && step.operand(1) instanceof Closure)) {
      String self = compares ? "Ljava/lang/Object;" : "Ljava/lang/Iterable;";
      Code standIn =
          Objects.requireNonNull(unit.standIn(call.name, "(" + self + call.desc.substring(1)));
      var arguments = List.of(Value.of(receiver.present()), step.operands().get(1));
      return calling(step, bodies.of(standIn, arguments), false);
    }
    return api.step(step, call, receiver);
  }

  /** Checks an instruction that stays as it is, and so can only have objects and primitives. */
  Step foreign(Step step) {
    AbstractInsnNode instruction = step.instruction();
    for (Value operand : step.operands()) {
      if (operand.shape().isLowered()) {
        return errors.escape(step, operand.shape(), ForeignCode.use(instruction));
      }
    }
    Step kept = step.as(new Operation.Keep(ForeignCode.cost(instruction), null));
    boolean shared = ForeignCode.yieldsShared(step);
    return step.result() != null
            && step.result().shape() instanceof Plain plain
            && plain.literal() == null
        ? kept.giving(bodies.shapes().imported(plain.type(), shared))
        : kept;
  }

  /** An inner class that ignores its enclosing vertex or edge gets a blank object instead. */
  private Step construction(Step step, MethodInsnNode call) {
    Type[] types = Type.getArgumentTypes(call.desc);
    var operands = new ArrayList<>(step.operands());
    for (int i = 1; i < operands.size(); i++) {
      Shape shape = step.operand(i);
      if (!shape.isLowered()) {
        continue;
      }
      if (shape.isPresent()
          && unit.owners().contains(types[i - 1].getInternalName())
          && EnclosingInstance.isIgnoredBy(unit, call, i)) {
        operands.set(i, Value.of(Plain.of(types[i - 1])));
      } else if (LOCAL_CLASS.matcher(call.owner).matches()) {
        return errors.invalid(
            step,
            Problem.ESCAPE,
            shape.noun(),
            "used by an anonymous or local class",
            "Copy what the class needs, such as id() or a property, into local variables, and use"
                + " those in it");
      }
    }
    return foreign(step.taking(operands));
  }

  private Step staticCall(Step step, MethodInsnNode call) {
    Code helper = null;
    if (unit.owners().contains(call.owner)) {
      helper = movable(unit.method(call.owner, call.name, call.desc));
    } else if (call.owner.equals("java/util/Objects")
        && step.operands().stream().anyMatch(operand -> operand.shape().isLowered())) {
      helper = unit.standIn(call.name, call.desc);
    } else if (Api.isNullCheck(call)) {
      return step.as(new Operation.Keep(Cost.LIGHT, null)).giving(step.operands().get(0));
    }
    return helper == null
        ? foreign(step)
        : calling(step, bodies.of(helper, step.operands()), false);
  }

  /** A receiver that is {@code null}, or still a snapshot, takes its shape from the call. */
  private Shape receiver(Step step, MethodInsnNode call) {
    Shape shape = step.operand(0);
    Type owner = Type.getObjectType(call.owner);
    if (call.name.equals("<init>") || shape.isLowered()) {
      return shape;
    }
    return shape instanceof Null
        ? bodies.shapes().declared(owner)
        : bodies.shapes().imported(owner, false);
  }

  private @Nullable Code helper(Shape receiver, MethodInsnNode call) {
    boolean callsSuper =
        call.getOpcode() == Opcodes.INVOKESPECIAL && !unit.owners().contains(call.owner);
    if (callsSuper || call.name.equals("<init>")) {
      return null;
    }
    if (receiver instanceof Edge edge) {
      String owner = unit.isEdgeClass(call.owner) ? call.owner : edge.type();
      return owner == null ? null : movable(unit.method(owner, call.name, call.desc));
    }
    return receiver instanceof Vertex
        ? movable(unit.method(unit.name(), call.name, call.desc))
        : null;
  }

  /** Takes the step of a call whose code is compiled too. */
  Step calling(Step step, Body body, boolean throughClosure) {
    for (Value operand : step.operands()) {
      if (operand.shape() instanceof Cursor cursor) {
        return errors.escape(step, cursor, "passed to a helper");
      }
    }
    int parameters = step.operands().size() - (throughClosure ? 1 : 0);
    var wanted = new ArrayList<Shape>(throughClosure ? List.of(step.operand(0)) : List.of());
    body.arguments().stream()
        .skip(body.arguments().size() - parameters)
        .forEach(argument -> wanted.add(argument.shape()));
    return step.as(new Operation.Call(body, throughClosure)).wanting(wanted).giving(body.result());
  }

  /**
   * A synchronized method keeps its lock only if it stays where it is. The table that ecj fills at
   * the first switch on an enum is the same whichever worker fills it.
   */
  private static @Nullable Code movable(@Nullable Code code) {
    boolean stays =
        code == null
            || (code.method().access & Opcodes.ACC_SYNCHRONIZED) != 0
            || code.method().name.startsWith("$SWITCH_TABLE$");
    return stays ? null : code;
  }

  private static boolean isNestedOperator(MethodInsnNode call) {
    return switch (call.owner) {
      case Api.VERTEX_SET ->
          !Set.of("size", "isEmpty", "contains", "vertex", "where").contains(call.name);
      case Api.GRAPH -> call.desc.endsWith("VertexSet;") || Operator.Kind.of(call) != null;
      default -> false;
    };
  }
}
