package dev.flashlang.processor.internal.plan;

import dev.flashlang.processor.internal.check.body.Instruction;
import dev.flashlang.processor.internal.check.body.Lowering;
import dev.flashlang.processor.internal.check.effect.OperatorPass;
import dev.flashlang.processor.internal.check.shape.ValueShape;
import dev.flashlang.processor.internal.check.shape.ValueShape.Edges;
import dev.flashlang.processor.internal.read.PropertyField;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An action that only sends one property to another of the same type, as {@code v.rank =
 * sum(u.share)} does. An engine can then combine the values straight from the column.
 *
 * @param from the vertex on which it reads {@code source}
 */
record PropertyCopyPattern(ValueShape from, PropertyField source, Lowering.Send send) {
  /** Returns the action of a push or pull along vertices, if it is no more than that. */
  static @Nullable PropertyCopyPattern of(OperatorPass pass) {
    if (pass.functions().size() != 1 || pass.list() instanceof Edges) {
      return null;
    }
    List<Instruction> instructions = List.copyOf(pass.functions().get(0).body().instructions());
    // Two loads, the read, the message and the return.
    if (instructions.size() == 5
        && instructions.get(0).lowering() instanceof Lowering.Move
        && instructions.get(1).lowering() instanceof Lowering.Move
        && instructions.get(2).lowering() instanceof Lowering.Read read
        && instructions.get(3).lowering() instanceof Lowering.Send send
        && read.property().storage() == send.property().storage()) {
      return new PropertyCopyPattern(instructions.get(2).operand(0), read.property(), send);
    }
    return null;
  }
}
