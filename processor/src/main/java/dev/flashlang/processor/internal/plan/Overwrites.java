package dev.flashlang.processor.internal.plan;

import dev.flashlang.processor.internal.check.body.Body;
import dev.flashlang.processor.internal.check.body.Instruction;
import dev.flashlang.processor.internal.check.body.Lowering;
import dev.flashlang.processor.internal.check.effect.Effects;
import dev.flashlang.processor.internal.check.effect.OperatorPass;
import dev.flashlang.processor.internal.check.shape.VertexRole;
import dev.flashlang.processor.internal.read.Code;
import dev.flashlang.processor.internal.read.PropertyField;
import java.util.List;

/** Finds where a vertex's old value of a property is replaced before anything has read it. */
final class Overwrites {
  private Overwrites() {}

  /** Returns whether the first of some fused operators that uses a property overwrites it. */
  static boolean beforeAnyRead(List<PlannedOperator> operators, PropertyField property) {
    for (PlannedOperator planned : operators) {
      if (uses(planned.pass().effects(), property)) {
        return overwrites(planned, property);
      }
    }
    return false;
  }

  /** Like {@link #beforeAnyRead}, and for every vertex: no filter comes first. */
  static boolean onEveryVertex(List<PlannedOperator> operators, PropertyField property) {
    return beforeAnyRead(
        operators.stream()
            .takeWhile(planned -> planned.pass().kind() != OperatorPass.Kind.FILTER)
            .toList(),
        property);
  }

  private static boolean overwrites(PlannedOperator planned, PropertyField property) {
    OperatorPass pass = planned.pass();
    if (pass.kind() == OperatorPass.Kind.LOCAL) {
      return assignsFirst(pass.functions().get(0).body(), property);
    }
    return !pass.effects().readsOn(VertexRole.OWN).contains(property)
        && planned.deliveries().stream()
            .anyMatch(
                delivery ->
                    delivery.property().equals(property)
                        && delivery.startsEmpty()
                        && delivery.mode() == PlannedDelivery.Mode.REGISTER);
  }

  /** Returns whether every path passes an assignment, and no use lies before that in the code. */
  private static boolean assignsFirst(Body body, PropertyField property) {
    if (body.isRecursive() || !body.code().method().tryCatchBlocks.isEmpty()) {
      return false;
    }
    for (Instruction instruction : body.instructions()) {
      if (uses(Effects.of(body, instruction), property)) {
        boolean assigns =
            instruction.lowering() instanceof Lowering.Assign
                || (instruction.lowering() instanceof Lowering.Call call
                    && assignsFirst(call.body(), property));
        return assigns
            && body.code().runsExactlyOnce(instruction.node())
            && !isJumpedOver(body, instruction);
      }
    }
    return false;
  }

  /** Returns whether later code could run before the instruction, and then jump back to it. */
  private static boolean isJumpedOver(Body body, Instruction instruction) {
    Code code = body.code();
    int position = code.indexOf(instruction.node());
    return body.instructions().stream()
        .filter(each -> code.indexOf(each.node()) < position)
        .flatMap(each -> Code.targets(each.node()).stream())
        .anyMatch(label -> code.indexOf(label) > position);
  }

  private static boolean uses(Effects effects, PropertyField property) {
    return effects.readsOn(VertexRole.OWN).contains(property)
        || effects.writes().stream().anyMatch(write -> write.property().equals(property));
  }
}
