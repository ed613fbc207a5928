package dev.flashlang.processor.internal.check;

import dev.flashlang.processor.internal.check.Shape.Closure;
import dev.flashlang.processor.internal.check.Shape.Conflict;
import dev.flashlang.processor.internal.check.Shape.Cursor;
import dev.flashlang.processor.internal.check.Shape.Edge;
import dev.flashlang.processor.internal.check.Shape.Null;
import dev.flashlang.processor.internal.check.Shape.Plain;
import dev.flashlang.processor.internal.check.Shape.Slice;
import dev.flashlang.processor.internal.check.Shape.Tally;
import dev.flashlang.processor.internal.check.Shape.Vertex;
import dev.flashlang.processor.internal.diagnostic.Problem;
import dev.flashlang.processor.internal.read.Api;
import dev.flashlang.processor.internal.read.Code;
import dev.flashlang.processor.internal.read.Lambdas;
import dev.flashlang.processor.internal.read.Property;
import dev.flashlang.processor.internal.read.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.objectweb.asm.tree.analysis.Frame;

/** Decides what each instruction of one body becomes. Calls have rules of their own. */
final class Steps {
  private final Bodies bodies;
  private final Unit unit;
  private final Code code;
  private final Errors errors;
  private final Calls calls;
  private final Sends sends;

  Steps(Bodies bodies, Code code, boolean isRoute) {
    this.bodies = bodies;
    this.unit = bodies.unit();
    this.code = code;
    this.errors = new Errors(code);
    this.calls = new Calls(bodies, code, isRoute);
    this.sends = new Sends(bodies, code);
  }

  /** Returns whether a value of this shape cannot be a body's result. */
  static boolean staysInItsBody(Shape shape) {
    return shape instanceof Conflict || shape instanceof Closure || shape instanceof Cursor;
  }

  Step step(AbstractInsnNode instruction, Frame<Value> frame) {
    int opcode = instruction.getOpcode();
    if (Operands.moves(opcode)) {
      return new Step(instruction, new Operation.Move(), List.of(), List.of(), null, instruction);
    }
    Step step = Operands.of(instruction, frame);
    if (opcode >= Opcodes.IRETURN && opcode <= Opcodes.RETURN) {
      return step.as(new Operation.Return());
    }
    if (Api.calls(instruction, Api.AGGREGATES)) {
      return sends.step(step, frame);
    }
    if (instruction instanceof MethodInsnNode call) {
      return calls.step(step, call);
    }
    if (Lambdas.isLambda(instruction)) {
      return lambda(step, (InvokeDynamicInsnNode) instruction, frame);
    }
    return switch (opcode) {
      case Opcodes.GETFIELD, Opcodes.PUTFIELD -> field(step, (FieldInsnNode) instruction);
      case Opcodes.CHECKCAST -> cast(step, Type.getObjectType(((TypeInsnNode) instruction).desc));
      case Opcodes.IFNULL, Opcodes.IFNONNULL ->
          step.operand(0) instanceof Vertex ? step.as(new Operation.Compare()) : step;
      case Opcodes.IF_ACMPEQ, Opcodes.IF_ACMPNE -> comparison(step);
      case Opcodes.NEW -> allocation(step);
      case Opcodes.AASTORE -> isCell(step) ? cell(step) : calls.foreign(step);
      default -> calls.foreign(step);
    };
  }

  /** Returns the error for a step that meets a value with no single shape. */
  Step mixed(Step step, Conflict conflict) {
    return errors.invalid(step, Problem.MIXED_VALUE, conflict.one(), conflict.other());
  }

  /** Completes a return, once the shape of the body's result is known. */
  Step returning(Step step, Shape result) {
    if (result instanceof Conflict conflict) {
      return mixed(step, conflict);
    }
    return staysInItsBody(result)
        ? errors.escape(step, result, "returned")
        : errors.wanting(step, List.of(result), "returned from a generic, recursive helper");
  }

  private Step field(Step step, FieldInsnNode access) {
    Property property = unit.property(access);
    boolean reads = access.getOpcode() == Opcodes.GETFIELD;
    if (step.operand(0).isLowered() && unit.isOfOtherProgram(access.owner)) {
      return errors.otherProgram(step, access.owner, access.name);
    }
    if (property == null || (property.isOnEdge() && step.operand(0) instanceof Plain)) {
      return calls.foreign(step);
    }
    Shape owner = sends.owner(property, step.operand(0));
    Shape value = Shapes.of(property);
    return reads
        ? step.as(new Operation.Read(property)).wanting(List.of(owner)).giving(value)
        : errors.wanting(
            step.as(new Operation.Assign(property)),
            List.of(owner, value),
            "stored in the object property '" + property.name() + "'");
  }

  private Step cast(Step step, Type type) {
    Value operand = step.operands().get(0);
    Shape shape = operand.shape();
    if (shape.isLowered()) {
      return step.as(new Operation.Convert()).giving(operand);
    }
    if (shape instanceof Null && unit.isLowered(type)) {
      return step.as(new Operation.Convert()).giving(operand);
    }
    return step.as(new Operation.Keep(Cost.LIGHT, null))
        .giving(new Value(bodies.shapes().imported(type, operand.isShared()), operand.capture()));
  }

  private Step comparison(Step step) {
    Shape left = step.operand(0);
    Shape right = step.operand(1);
    Shape lowered = left.isLowered() ? left : right;
    if (!lowered.isLowered()) {
      return step;
    }
    if (lowered instanceof Vertex || lowered instanceof Edge) {
      Shape common = Joins.join(Value.of(lowered), Value.of(new Null()), false).shape();
      // An object that is no vertex is simply different, so it is not converted like the others.
      boolean vertices = lowered instanceof Vertex;
      List<Shape> wanted =
          Stream.of(left, right)
              .map(shape -> vertices && shape instanceof Plain ? shape : common)
              .toList();
      return errors.wanting(step.as(new Operation.Compare()), wanted, "compared with this value");
    }
    boolean byIdentity = left instanceof Tally && right instanceof Tally;
    return byIdentity || left instanceof Null || right instanceof Null
        ? step
        : errors.escape(step, lowered, "compared with == or equals");
  }

  private static Step allocation(Step step) {
    return ((TypeInsnNode) step.instruction()).desc.equals(Api.TALLY)
        ? step.as(new Operation.NewTally()).giving(new Tally())
        : step.as(new Operation.Keep(Cost.LIGHT, null));
  }

  /** Returns whether a vertex or a list goes into an array that is made for {@code Sink.row}. */
  private boolean isCell(Step step) {
    AbstractInsnNode array = code.origins().sole(step.instruction(), 0);
    return Joins.isRouteToVertices(step.operand(2))
        && array != null
        && array.getOpcode() == Opcodes.ANEWARRAY
        && code.origins().uses(array).stream().anyMatch(use -> Api.isRow(use.consumer()));
  }

  private static Step cell(Step step) {
    Shape cell = step.operand(2) instanceof Vertex ? Vertex.ANY : Slice.ANY;
    return step.as(new Operation.Intrinsic(Builtin.CELL, null))
        .wanting(List.of(step.operand(0), step.operand(1), cell));
  }

  /** Returns whether a lambda that captures lowered values goes where only an object can. */
  private boolean needsObject(InvokeDynamicInsnNode site, List<Shape> shapes, Frame<Value> frame) {
    Type[] types = Type.getArgumentTypes(site.desc);
    boolean asDeclared =
        IntStream.range(0, types.length)
            .allMatch(i -> shapes.get(i).isLowered() == unit.isLowered(types[i]));
    return asDeclared
        && shapes.stream().anyMatch(Shape::isLowered)
        && code.origins().uses(site).stream()
            .anyMatch(use -> ForeignLambdas.needsObject(unit, code, site, use, frame));
  }

  private Step lambda(Step step, InvokeDynamicInsnNode site, Frame<Value> frame) {
    Code target = bodies.lambdas().body(code, site);
    Type[] types = Type.getArgumentTypes(site.desc);
    var captured = new ArrayList<Value>();
    for (int i = 0; i < types.length; i++) {
      if (step.operand(i) instanceof Cursor cursor) {
        return errors.escape(step, cursor, "captured");
      }
      captured.add(bodies.shapes().passed(step.operands().get(i), types[i]));
    }
    var closure = Value.of(new Closure(site.name, target, List.copyOf(captured)));
    List<Shape> shapes = captured.stream().map(Value::shape).toList();
    Code factory = needsObject(site, shapes, frame) ? bodies.lambdas().factory(code, site) : null;
    if (factory != null) {
      return calls.calling(step, bodies.of(factory, captured), false);
    }
    boolean onlyCombines =
        code.origins().uses(site).stream()
            .allMatch(use -> Api.calls(use.consumer(), Api.AGGREGATES) && use.operand() == 1);
    if (onlyCombines
        || !bodies.lambdas().hasPlainSignature(site)
        || shapes.stream().anyMatch(Shape::isLowered)) {
      return step.as(new Operation.Close()).wanting(shapes).giving(closure);
    }
    List<Value> parameters =
        Stream.of(Lambdas.signature(site).getArgumentTypes())
            .map(type -> Value.of(Plain.of(type)))
            .toList();
    return step.as(new Operation.Keep(Cost.LIGHT, bodies.apply(closure, parameters).body()));
  }
}
