package dev.flashlang.processor.internal.emit.value;

import dev.flashlang.processor.internal.check.body.Body;
import dev.flashlang.processor.internal.check.body.Instruction;
import dev.flashlang.processor.internal.check.shape.ValueShape.Plain;
import dev.flashlang.processor.internal.emit.assembly.Assembler;
import dev.flashlang.processor.internal.emit.assembly.Register;
import dev.flashlang.processor.internal.link.Boxes;
import dev.flashlang.processor.internal.link.RuntimeMethod;
import dev.flashlang.processor.internal.plan.spread.NumberCheck;
import dev.flashlang.processor.internal.plan.spread.Place;
import dev.flashlang.processor.internal.plan.spread.SpreadProof;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** The checks of the kernel with which a spread runs in any order. In others it emits nothing. */
public final class SpreadWriter {
  private final OperatorContext context;
  private final Assembler asm;
  private final SpreadProof.@Nullable Proved free;

  public SpreadWriter(OperatorContext context) {
    this.context = context;
    this.asm = context.asm();
    this.free = context.writeTargets().free();
  }

  /** Emits calls such as {@code checks.factor(x)} on the operands that wait for an instruction. */
  public void checkOperands(Body body, Instruction instruction) {
    Set<NumberCheck> checks =
        free == null ? null : free.checks().get(new Place(body, instruction.node()));
    if (checks == null) {
      return;
    }
    var operands = new Register[instruction.operands().size()];
    int first = operands.length;
    while (first > 0 && instruction.operand(first - 1).isPrimitive()) {
      first--;
      operands[first] = asm.save(((Plain) instruction.operand(first)).type());
    }
    for (NumberCheck check : checks) {
      asm.load(context.fetch(RuntimeMethod.FRAME_SPREAD_CHECKS));
      for (NumberCheck.Argument argument : check.arguments()) {
        Register operand = operands[argument.position()];
        asm.load(operand);
        asm.convert(Boxes.widening(operand.type(), Type.DOUBLE_TYPE));
        asm.convert(argument.isNegated() ? Opcodes.DNEG : Opcodes.NOP);
      }
      asm.call(check.method());
    }
    asm.load(List.of(Arrays.copyOfRange(operands, first, operands.length)));
  }

  /** Emits {@code checks.endSender()}, if the values must be bounded. */
  public void endSender() {
    if (free != null && free.arithmetic() != null) {
      asm.load(context.fetch(RuntimeMethod.FRAME_SPREAD_CHECKS));
      asm.call(RuntimeMethod.SPREAD_CHECKS_END_SENDER);
    }
  }
}
