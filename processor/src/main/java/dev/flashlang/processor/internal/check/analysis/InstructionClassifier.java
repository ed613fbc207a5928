package dev.flashlang.processor.internal.check.analysis;

import dev.flashlang.processor.internal.check.body.Builtin;
import dev.flashlang.processor.internal.check.body.Cost;
import dev.flashlang.processor.internal.check.body.Instruction;
import dev.flashlang.processor.internal.check.body.Lowering;
import dev.flashlang.processor.internal.check.body.OperandInterpreter;
import dev.flashlang.processor.internal.check.shape.ShapeJoins;
import dev.flashlang.processor.internal.check.shape.Shapes;
import dev.flashlang.processor.internal.check.shape.Value;
import dev.flashlang.processor.internal.check.shape.ValueShape;
import dev.flashlang.processor.internal.check.shape.ValueShape.Closure;
import dev.flashlang.processor.internal.check.shape.ValueShape.Conflict;
import dev.flashlang.processor.internal.check.shape.ValueShape.Cursor;
import dev.flashlang.processor.internal.check.shape.ValueShape.Edge;
import dev.flashlang.processor.internal.check.shape.ValueShape.Null;
import dev.flashlang.processor.internal.check.shape.ValueShape.Plain;
import dev.flashlang.processor.internal.check.shape.ValueShape.Slice;
import dev.flashlang.processor.internal.check.shape.ValueShape.Tally;
import dev.flashlang.processor.internal.check.shape.ValueShape.Vertex;
import dev.flashlang.processor.internal.diagnostic.Problem;
import dev.flashlang.processor.internal.read.ApiNames;
import dev.flashlang.processor.internal.read.Code;
import dev.flashlang.processor.internal.read.Lambdas;
import dev.flashlang.processor.internal.read.PropertyField;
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

/**
 * Decides what each instruction of one body becomes. It leaves calls to {@link CallClassifier} and
 * {@link SendClassifier}.
 */
final class InstructionClassifier {
  private final BodyAnalyser analyser;
  private final Unit unit;
  private final Code code;
  private final InstructionErrors errors;
  private final CallClassifier calls;
  private final SendClassifier sends;

  InstructionClassifier(BodyAnalyser analyser, Code code, boolean isRoute) {
    this.analyser = analyser;
    this.unit = analyser.unit();
    this.code = code;
    this.errors = new InstructionErrors(code);
    this.calls = new CallClassifier(analyser, code, isRoute);
    this.sends = new SendClassifier(analyser, code);
  }

  /** Returns whether a value of this shape cannot be a body's result. */
  static boolean staysInItsBody(ValueShape shape) {
    return shape instanceof Conflict || shape instanceof Closure || shape instanceof Cursor;
  }

  Instruction classify(AbstractInsnNode node, Frame<Value> frame) {
    int opcode = node.getOpcode();
    if (OperandInterpreter.moves(opcode)) {
      return new Instruction(node, new Lowering.Move(), List.of(), List.of(), null, node);
    }
    Instruction instruction = OperandInterpreter.of(node, frame);
    if (opcode >= Opcodes.IRETURN && opcode <= Opcodes.RETURN) {
      return instruction.as(new Lowering.Return());
    }
    if (ApiNames.calls(node, ApiNames.AGGREGATES)) {
      return sends.classify(instruction, frame);
    }
    if (node instanceof MethodInsnNode call) {
      return calls.classify(instruction, call);
    }
    if (Lambdas.isLambda(node)) {
      return lambda(instruction, (InvokeDynamicInsnNode) node, frame);
    }
    return switch (opcode) {
      case Opcodes.GETFIELD, Opcodes.PUTFIELD -> field(instruction, (FieldInsnNode) node);
      case Opcodes.CHECKCAST -> cast(instruction, Type.getObjectType(((TypeInsnNode) node).desc));
      case Opcodes.IFNULL, Opcodes.IFNONNULL ->
          instruction.operand(0) instanceof Vertex
              ? instruction.as(new Lowering.Compare())
              : instruction;
      case Opcodes.IF_ACMPEQ, Opcodes.IF_ACMPNE -> comparison(instruction);
      case Opcodes.NEW -> allocation(instruction);
      case Opcodes.AASTORE -> isCell(instruction) ? cell(instruction) : calls.foreign(instruction);
      default -> calls.foreign(instruction);
    };
  }

  /** Returns the error for an instruction that meets a value with no single shape. */
  Instruction mixed(Instruction instruction, Conflict conflict) {
    return errors.invalid(instruction, Problem.MIXED_VALUE, conflict.one(), conflict.other());
  }

  /** Completes a return, once the shape of the body's result is known. */
  Instruction returning(Instruction instruction, ValueShape result) {
    if (result instanceof Conflict conflict) {
      return mixed(instruction, conflict);
    }
    return staysInItsBody(result)
        ? errors.escape(instruction, result, "returned")
        : errors.wanting(instruction, List.of(result), "returned from a generic, recursive helper");
  }

  private Instruction field(Instruction instruction, FieldInsnNode access) {
    PropertyField property = unit.property(access);
    boolean reads = access.getOpcode() == Opcodes.GETFIELD;
    if (instruction.operand(0).isLowered() && unit.isOfOtherProgram(access.owner)) {
      return errors.otherProgram(instruction, access.owner, access.name);
    }
    if (property == null || (property.isOnEdge() && instruction.operand(0) instanceof Plain)) {
      return calls.foreign(instruction);
    }
    ValueShape owner = sends.owner(property, instruction.operand(0));
    AggregatorAssignment.Compound compound =
        reads ? AggregatorAssignment.reading(code, access) : null;
    if (compound != null) {
      return instruction
          .as(new Lowering.SkipOldValue())
          .wanting(List.of(owner))
          .giving((Value) null)
          .through(compound.converted());
    }
    ValueShape value = Shapes.of(property);
    return reads
        ? instruction.as(new Lowering.Read(property)).wanting(List.of(owner)).giving(value)
        : errors.wanting(
            instruction.as(new Lowering.Assign(property)),
            List.of(owner, value),
            "stored in the object property '" + property.name() + "'");
  }

  private Instruction cast(Instruction instruction, Type type) {
    Value operand = instruction.operands().get(0);
    ValueShape shape = operand.shape();
    // A primitive here is an answer that has taken the place of a list.
    if (shape.isLowered() || shape.isPrimitive()) {
      return instruction.as(new Lowering.Convert()).giving(operand);
    }
    if (shape instanceof Null && unit.isLowered(type)) {
      return instruction.as(new Lowering.Convert()).giving(operand);
    }
    return instruction
        .as(new Lowering.Keep(Cost.LIGHT, null))
        .giving(new Value(analyser.shapes().imported(type, operand.isShared()), operand.capture()));
  }

  private Instruction comparison(Instruction instruction) {
    ValueShape left = instruction.operand(0);
    ValueShape right = instruction.operand(1);
    ValueShape lowered = left.isLowered() ? left : right;
    if (!lowered.isLowered()) {
      return instruction;
    }
    if (lowered instanceof Vertex || lowered instanceof Edge) {
      ValueShape common = ShapeJoins.join(Value.of(lowered), Value.of(new Null()), false).shape();
      // An object that is no vertex is simply different, so it is not converted like the others.
      boolean vertices = lowered instanceof Vertex;
      List<ValueShape> wanted =
          Stream.of(left, right)
              .map(shape -> vertices && shape instanceof Plain ? shape : common)
              .toList();
      return errors.wanting(
          instruction.as(new Lowering.Compare()), wanted, "compared with this value");
    }
    boolean byIdentity = left instanceof Tally && right instanceof Tally;
    return byIdentity || left instanceof Null || right instanceof Null
        ? instruction
        : errors.escape(instruction, lowered, "compared with == or equals");
  }

  private static Instruction allocation(Instruction instruction) {
    return ((TypeInsnNode) instruction.node()).desc.equals(ApiNames.TALLY)
        ? instruction.as(new Lowering.NewTally()).giving(new Tally())
        : instruction.as(new Lowering.Keep(Cost.LIGHT, null));
  }

  /** Returns whether a vertex or a list goes into an array that is made for {@code Sink.row}. */
  private boolean isCell(Instruction instruction) {
    AbstractInsnNode array = code.origins().sole(instruction.node(), 0);
    return ShapeJoins.isRouteToVertices(instruction.operand(2))
        && array != null
        && array.getOpcode() == Opcodes.ANEWARRAY
        && code.origins().uses(array).stream().anyMatch(use -> ApiNames.isRow(use.consumer()));
  }

  private static Instruction cell(Instruction instruction) {
    ValueShape cell = instruction.operand(2) instanceof Vertex ? Vertex.ANY : Slice.ANY;
    return instruction
        .as(new Lowering.Intrinsic(Builtin.CELL, null))
        .wanting(List.of(instruction.operand(0), instruction.operand(1), cell));
  }

  /** Returns whether a lambda that captures lowered values goes where only an object can. */
  private boolean needsObject(
      InvokeDynamicInsnNode site, List<ValueShape> shapes, Frame<Value> frame) {
    Type[] types = Type.getArgumentTypes(site.desc);
    boolean asDeclared =
        IntStream.range(0, types.length)
            .allMatch(i -> shapes.get(i).isLowered() == unit.isLowered(types[i]));
    return asDeclared
        && shapes.stream().anyMatch(ValueShape::isLowered)
        && code.origins().uses(site).stream()
            .anyMatch(use -> ForeignLambdas.needsObject(unit, code, site, use, frame));
  }

  private Instruction lambda(
      Instruction instruction, InvokeDynamicInsnNode site, Frame<Value> frame) {
    Code target = analyser.lambdas().body(code, site);
    Type[] types = Type.getArgumentTypes(site.desc);
    var captured = new ArrayList<Value>();
    for (int i = 0; i < types.length; i++) {
      if (instruction.operand(i) instanceof Cursor cursor) {
        return errors.escape(instruction, cursor, "captured");
      }
      captured.add(analyser.shapes().passed(instruction.operands().get(i), types[i]));
    }
    var closure = Value.of(new Closure(site.name, target, List.copyOf(captured)));
    List<ValueShape> shapes = captured.stream().map(Value::shape).toList();
    Code factory = needsObject(site, shapes, frame) ? analyser.lambdas().factory(code, site) : null;
    if (factory != null) {
      return calls.calling(instruction, analyser.of(factory, captured), false);
    }
    boolean onlyCombines =
        code.origins().uses(site).stream()
            .allMatch(
                use -> ApiNames.calls(use.consumer(), ApiNames.AGGREGATES) && use.operand() == 1);
    if (onlyCombines
        || !analyser.lambdas().hasPlainSignature(site)
        || shapes.stream().anyMatch(ValueShape::isLowered)) {
      return instruction.as(new Lowering.Close()).wanting(shapes).giving(closure);
    }
    List<Value> parameters =
        Stream.of(Lambdas.signature(site).getArgumentTypes())
            .map(type -> Value.of(Plain.of(type)))
            .toList();
    return instruction.as(
        new Lowering.Keep(Cost.LIGHT, analyser.apply(closure, parameters).body()));
  }
}
