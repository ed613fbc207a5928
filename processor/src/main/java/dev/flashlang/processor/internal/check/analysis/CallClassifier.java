package dev.flashlang.processor.internal.check.analysis;

import dev.flashlang.processor.internal.check.body.Body;
import dev.flashlang.processor.internal.check.body.Builtin;
import dev.flashlang.processor.internal.check.body.Cost;
import dev.flashlang.processor.internal.check.body.Instruction;
import dev.flashlang.processor.internal.check.body.Lowering;
import dev.flashlang.processor.internal.check.shape.Value;
import dev.flashlang.processor.internal.check.shape.ValueShape;
import dev.flashlang.processor.internal.check.shape.ValueShape.Closure;
import dev.flashlang.processor.internal.check.shape.ValueShape.Cursor;
import dev.flashlang.processor.internal.check.shape.ValueShape.Edge;
import dev.flashlang.processor.internal.check.shape.ValueShape.Null;
import dev.flashlang.processor.internal.check.shape.ValueShape.Plain;
import dev.flashlang.processor.internal.check.shape.ValueShape.Vertex;
import dev.flashlang.processor.internal.diagnostic.Problem;
import dev.flashlang.processor.internal.read.ApiNames;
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
final class CallClassifier {
  private static final Pattern LOCAL_CLASS = Pattern.compile(".*\\$[0-9][^$/]*");

  private final BodyAnalyser analyser;
  private final Unit unit;
  private final InstructionErrors errors;
  private final ApiCallClassifier api;

  CallClassifier(BodyAnalyser analyser, Code code, boolean isRoute) {
    this.analyser = analyser;
    this.unit = analyser.unit();
    this.errors = new InstructionErrors(code);
    this.api = new ApiCallClassifier(analyser, code, isRoute);
  }

  Instruction classify(Instruction instruction, MethodInsnNode call) {
    if (call.getOpcode() == Opcodes.INVOKESTATIC) {
      return staticCall(instruction, call);
    }
    if (api.isPrecomputed(instruction, call)) {
      return instruction.as(new Lowering.Precomputed()).giving(instruction.operands().get(0));
    }
    if (isNestedOperator(call)) {
      return errors.invalid(instruction, Problem.NESTED_OPERATOR, call.name);
    }
    if (ApiNames.isRow(call) && !instruction.operand(0).isLowered()) {
      return instruction.as(new Lowering.Intrinsic(Builtin.ROW, null));
    }
    ValueShape receiver = receiver(instruction, call);
    if (receiver instanceof Closure closure && closure.method().equals(call.name)) {
      List<Value> parameters = instruction.operands().subList(1, instruction.operands().size());
      return calling(
          instruction, analyser.apply(instruction.operands().get(0), parameters).body(), true);
    }
    if (!receiver.isLowered()) {
      return call.name.equals("<init>") ? construction(instruction, call) : foreign(instruction);
    }
    Code helper = helper(receiver, call);
    if (helper != null) {
      return calling(instruction, analyser.of(helper, instruction.operands()), false);
    }
    boolean compares = call.name.equals("equals") && instruction.operands().size() == 2;
    if (compares || (call.name.equals("forEach") && instruction.operand(1) instanceof Closure)) {
      String self = compares ? "Ljava/lang/Object;" : "Ljava/lang/Iterable;";
      Code standIn =
          Objects.requireNonNull(unit.standIn(call.name, "(" + self + call.desc.substring(1)));
      var arguments = List.of(Value.of(receiver.present()), instruction.operands().get(1));
      return calling(instruction, analyser.of(standIn, arguments), false);
    }
    return api.classify(instruction, call, receiver);
  }

  /** Checks an instruction that stays as it is, and so can only have objects and primitives. */
  Instruction foreign(Instruction instruction) {
    AbstractInsnNode node = instruction.node();
    for (Value operand : instruction.operands()) {
      if (operand.shape().isLowered()) {
        return errors.escape(instruction, operand.shape(), ForeignCode.use(node));
      }
    }
    Instruction kept = instruction.as(new Lowering.Keep(ForeignCode.cost(node), null));
    boolean shared = ForeignCode.yieldsShared(instruction);
    return instruction.result() != null
            && instruction.result().shape() instanceof Plain plain
            && plain.literal() == null
        ? kept.giving(analyser.shapes().imported(plain.type(), shared))
        : kept;
  }

  /**
   * Classifies a constructor's call. An inner class that never uses its enclosing vertex or edge is
   * given a blank object in its place.
   */
  private Instruction construction(Instruction instruction, MethodInsnNode call) {
    Type[] types = Type.getArgumentTypes(call.desc);
    var operands = new ArrayList<>(instruction.operands());
    for (int i = 1; i < operands.size(); i++) {
      ValueShape shape = instruction.operand(i);
      if (!shape.isLowered()) {
        continue;
      }
      if (shape.isPresent()
          && unit.owners().contains(types[i - 1].getInternalName())
          && EnclosingInstance.isIgnoredBy(unit, call, i)) {
        operands.set(i, Value.of(Plain.of(types[i - 1])));
      } else if (LOCAL_CLASS.matcher(call.owner).matches()) {
        return errors.invalid(
            instruction,
            Problem.ESCAPE,
            shape.noun(),
            "used by an anonymous or local class",
            "Copy what the class needs, such as id() or a property, into local variables, and use"
                + " those in it");
      }
    }
    return foreign(instruction.taking(operands));
  }

  private Instruction staticCall(Instruction instruction, MethodInsnNode call) {
    Code helper = null;
    if (unit.owners().contains(call.owner)) {
      helper = movable(unit.method(call.owner, call.name, call.desc));
    } else if (call.owner.equals("java/util/Objects")
        && instruction.operands().stream().anyMatch(operand -> operand.shape().isLowered())) {
      helper = unit.standIn(call.name, call.desc);
    } else if (ApiNames.isNullCheck(call)) {
      return instruction
          .as(new Lowering.Keep(Cost.LIGHT, null))
          .giving(instruction.operands().get(0));
    }
    return helper == null
        ? foreign(instruction)
        : calling(instruction, analyser.of(helper, instruction.operands()), false);
  }

  /** A receiver that is {@code null}, or still a snapshot, takes its shape from the call. */
  private ValueShape receiver(Instruction instruction, MethodInsnNode call) {
    ValueShape shape = instruction.operand(0);
    Type owner = Type.getObjectType(call.owner);
    if (call.name.equals("<init>") || shape.isLowered()) {
      return shape;
    }
    return shape instanceof Null
        ? analyser.shapes().declared(owner)
        : analyser.shapes().imported(owner, false);
  }

  private @Nullable Code helper(ValueShape receiver, MethodInsnNode call) {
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

  /** Classifies a call of a helper or a closure, whose body is lowered too. */
  Instruction calling(Instruction instruction, Body body, boolean throughClosure) {
    for (Value operand : instruction.operands()) {
      if (operand.shape() instanceof Cursor cursor) {
        return errors.escape(instruction, cursor, "passed to a helper");
      }
    }
    int parameters = instruction.operands().size() - (throughClosure ? 1 : 0);
    var wanted =
        new ArrayList<ValueShape>(throughClosure ? List.of(instruction.operand(0)) : List.of());
    body.arguments().stream()
        .skip(body.arguments().size() - parameters)
        .forEach(argument -> wanted.add(argument.shape()));
    return instruction
        .as(new Lowering.Call(body, throughClosure))
        .wanting(wanted)
        .giving(body.result());
  }

  /**
   * Returns the method if it may be copied into a kernel. A synchronized one may not, since it
   * would lose its lock. Nor may the one in which ecj fills a static table for a switch on an enum:
   * it writes a static field, harmlessly, as every worker computes the same table.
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
      case ApiNames.VERTEX_SET ->
          !Set.of("size", "isEmpty", "contains", "vertex", "where").contains(call.name);
      case ApiNames.GRAPH -> call.desc.endsWith("VertexSet;") || Operator.Kind.of(call) != null;
      default -> false;
    };
  }
}
