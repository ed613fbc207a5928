package dev.flashlang.processor.internal.emit.value;

import dev.flashlang.processor.internal.check.body.Aggregator;
import dev.flashlang.processor.internal.emit.assembly.Assembler;
import dev.flashlang.processor.internal.emit.assembly.Register;
import dev.flashlang.processor.internal.plan.PlannedDelivery;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.LabelNode;

/**
 * The aggregate of the messages to a kernel's own vertex, while they arrive.
 *
 * @param heard whether there has been a message
 */
public record Accumulator(PlannedDelivery delivery, Register value, Register heard) {

  /** Emits the start of an aggregate, at a value that any message replaces or adds to. */
  static Accumulator start(Assembler asm, PlannedDelivery delivery) {
    Type type = delivery.property().storage().element();
    type = type.equals(Type.BOOLEAN_TYPE) ? Type.INT_TYPE : type;
    switch (delivery.aggregator()) {
      case MIN -> asm.constant(extreme(type, true));
      case MAX -> asm.constant(extreme(type, false));
      case AND -> asm.push(1);
      default -> asm.zero(type);
    }
    return new Accumulator(delivery, asm.save(type), asm.variable(0));
  }

  /** Takes in the message that is on the stack. */
  public void add(Assembler asm) {
    Register message = asm.save(value.type());
    asm.block(
        end -> {
          if (delivery.aggregator() == Aggregator.FIRST) {
            asm.load(heard);
            asm.jump(Opcodes.IFNE, end);
            asm.load(message);
          } else {
            asm.load(value, message);
            combine(asm);
          }
          asm.store(value);
          asm.set(heard, 1);
        });
  }

  /** Jumps to {@code open} unless no further message can change the aggregate. */
  void unlessSettled(Assembler asm, LabelNode open) {
    asm.load(delivery.aggregator() == Aggregator.FIRST ? heard : value);
    asm.jump(delivery.aggregator() == Aggregator.AND ? Opcodes.IFNE : Opcodes.IFEQ, open);
  }

  /** Emits {@code if (heard) column[vertex] = value}. */
  void store(OperatorContext context, Register vertex) {
    Assembler asm = context.asm();
    asm.block(
        end -> {
          if (!delivery.startsEmpty()) {
            asm.load(heard);
            asm.jump(Opcodes.IFEQ, end);
          }
          asm.load(context.ownColumn(delivery.property()), vertex, value);
          if (delivery.aggregator() != Aggregator.FIRST) {
            canonicaliseNan(asm);
          }
          asm.op(delivery.property().storage().element().getOpcode(Opcodes.IASTORE));
        });
  }

  /** Which of two NaNs an operation yields depends on how the JVM runs it at the moment. */
  private void canonicaliseNan(Assembler asm) {
    if (value.type().equals(Type.DOUBLE_TYPE)) {
      asm.call("static long Double.doubleToLongBits(double)");
      asm.call("static double Double.longBitsToDouble(long)");
    } else if (value.type().equals(Type.FLOAT_TYPE)) {
      asm.call("static int Float.floatToIntBits(float)");
      asm.call("static float Float.intBitsToFloat(int)");
    }
  }

  private void combine(Assembler asm) {
    switch (delivery.aggregator()) {
      case SUM -> asm.op(value.type().getOpcode(Opcodes.IADD));
      case AND -> asm.op(Opcodes.IAND);
      case OR -> asm.op(Opcodes.IOR);
      default ->
          asm.call(
              "static %1$s Math.%2$s(%1$s, %1$s)"
                  .formatted(value.type().getClassName(), delivery.aggregator().spelling()));
    }
  }

  private static Object extreme(Type type, boolean greatest) {
    return switch (type.getSort()) {
      case Type.LONG -> greatest ? Long.MAX_VALUE : Long.MIN_VALUE;
      case Type.FLOAT -> greatest ? Float.POSITIVE_INFINITY : Float.NEGATIVE_INFINITY;
      case Type.DOUBLE -> greatest ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
      default -> greatest ? Integer.MAX_VALUE : Integer.MIN_VALUE;
    };
  }
}
