package dev.flashlang.processor.internal.emit.kernel;

import dev.flashlang.processor.internal.check.shape.ValueShape;
import dev.flashlang.processor.internal.emit.assembly.Assembler;
import dev.flashlang.processor.internal.emit.assembly.Condition;
import dev.flashlang.processor.internal.emit.assembly.Register;
import dev.flashlang.processor.internal.emit.value.Accumulator;
import dev.flashlang.processor.internal.emit.value.ListWriter;
import dev.flashlang.processor.internal.emit.value.LoweredValue;
import dev.flashlang.processor.internal.emit.value.OperatorContext;
import dev.flashlang.processor.internal.link.RuntimeMethod;
import java.util.ArrayList;
import java.util.function.Consumer;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Takes the first entries of a pull's row without a loop. On roads, where rows have one to four
 * entries at random, a loop's exit is mispredicted for nearly every vertex.
 *
 * <pre>{@code
 * if (from <= targets.length - 4) {
 *   // for each of the four entries from there, whether or not it belongs to this row
 *   action(v, targets[from + k]);
 *   partial[k + 1] = aggregate;
 *
 *   aggregate = partial[Math.min(to - from, 4)];
 *   from = Math.min(to, from + 4);
 * }
 * }</pre>
 */
final class ShortRowWriter {
  private static final int ENTRIES = 4;

  private ShortRowWriter() {}

  /** Emits that, and returns the rest of the list. */
  static LoweredValue write(
      OperatorContext context,
      LoweredValue list,
      Accumulator accumulator,
      Consumer<LoweredValue> action) {
    Assembler asm = context.asm();
    Register aggregate = accumulator.value();
    Type type = aggregate.type();
    Register partial =
        asm.hoist(
            accumulator,
            Register.class,
            () -> {
              asm.push(ENTRIES + 1);
              asm.newArray(type);
              return asm.save(Type.getType("[" + type.getDescriptor()));
            });
    asm.load(list.from());
    Register rest = asm.save(Type.INT_TYPE);
    asm.block(
        block -> {
          asm.load(list.main());
          if (list.shape() instanceof ValueShape.Edges) {
            asm.call(RuntimeMethod.SEGMENT_TARGETS);
          }
          asm.op(Opcodes.ARRAYLENGTH);
          asm.push(ENTRIES);
          asm.op(Opcodes.ISUB);
          asm.load(rest);
          asm.leaveIf(Condition.LESS, block);
          for (int taken = 0; taken <= ENTRIES; taken++) {
            if (taken > 0) {
              action.accept(ListWriter.entry(asm, list, rest, true));
              asm.increment(rest, 1);
            }
            asm.load(partial);
            asm.push(taken);
            asm.load(aggregate);
            asm.op(type.getOpcode(Opcodes.IASTORE));
          }
          asm.load(rest, list.to());
          asm.call(RuntimeMethod.MATH_MIN_INT);
          asm.store(rest);
          asm.load(partial, rest, list.from());
          asm.op(Opcodes.ISUB, Opcodes.DUP);
          context.countVisits();
          asm.op(type.getOpcode(Opcodes.IALOAD));
          asm.store(aggregate);
        });
    var parts = new ArrayList<>(list.parts());
    parts.set(parts.indexOf(list.from()), rest);
    return new LoweredValue(list.shape(), parts);
  }
}
