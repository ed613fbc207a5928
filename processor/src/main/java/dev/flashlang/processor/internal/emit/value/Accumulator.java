package dev.flashlang.processor.internal.emit.value;

import dev.flashlang.processor.internal.check.body.Aggregator;
import dev.flashlang.processor.internal.check.body.Update;
import dev.flashlang.processor.internal.emit.assembly.Assembler;
import dev.flashlang.processor.internal.emit.assembly.Block;
import dev.flashlang.processor.internal.emit.assembly.Condition;
import dev.flashlang.processor.internal.emit.assembly.Register;
import dev.flashlang.processor.internal.plan.PlannedDelivery;
import java.util.Objects;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;

/**
 * The aggregate of the messages to a kernel's own vertex, while they arrive.
 *
 * @param hasMessage whether there has been a message
 */
public record Accumulator(PlannedDelivery delivery, Register value, Register hasMessage) {

  /** Emits the start of an aggregate, at a value that any message replaces or adds to. */
  static Accumulator start(Assembler asm, PlannedDelivery delivery) {
    Type type = delivery.property().storage().element();
    asm.add(foldOf(delivery).start(type));
    return new Accumulator(
        delivery, asm.save(type.equals(Type.BOOLEAN_TYPE) ? Type.INT_TYPE : type), asm.variable(0));
  }

  /** Takes in the message that is on the stack. */
  public void add(Assembler asm) {
    Register message = asm.save(value.type());
    AbstractInsnNode combine = foldOf(delivery).combine(value.type());
    asm.block(
        block -> {
          if (combine == null) {
            asm.load(hasMessage);
            asm.leaveIf(Condition.NOT_ZERO, block);
            asm.load(message);
          } else {
            asm.load(value, message);
            asm.add(combine);
          }
          asm.store(value);
          asm.set(hasMessage, 1);
        });
  }

  /** Leaves {@code check} unless no further message can change the aggregate. */
  void leaveUnlessSettled(Assembler asm, Block check) {
    Aggregator.Settles settles = foldOf(delivery).settles();
    asm.load(settles == Aggregator.Settles.AT_FIRST_MESSAGE ? hasMessage : value);
    asm.leaveIf(
        switch (settles) {
          case AT_FIRST_MESSAGE, WHEN_TRUE -> Condition.ZERO;
          case WHEN_FALSE -> Condition.NOT_ZERO;
          case NEVER -> throw new IllegalStateException(delivery.aggregator() + " never settles");
        },
        check);
  }

  /** Emits {@code if (hasMessage) column[vertex] = value}. */
  void store(OperatorContext context, Register vertex) {
    Assembler asm = context.asm();
    asm.block(
        block -> {
          if (!delivery.startsEmpty()) {
            asm.load(hasMessage);
            asm.leaveIf(Condition.ZERO, block);
          }
          Register temporary = context.temporary(delivery.property());
          if (temporary == null) {
            Register column = context.ownColumn(delivery.property());
            asm.load(column, vertex);
            pushNewValue(asm, column, vertex);
          } else {
            asm.load(value);
          }
          if (foldOf(delivery).combine(value.type()) != null) {
            // Which of two NaNs an operation yields depends on how the JVM runs it at the moment.
            asm.add(delivery.property().storage().encoding().toStandardNan());
          }
          if (temporary == null) {
            asm.op(delivery.property().storage().element().getOpcode(Opcodes.IASTORE));
          } else {
            asm.store(temporary);
          }
        });
  }

  /** Pushes the aggregate, applied to the old value if the aggregator keeps that. */
  private void pushNewValue(Assembler asm, Register column, Register vertex) {
    Update update = delivery.aggregator().update();
    if (update != null) {
      MessageWriter.pushOldValue(asm, delivery, column, vertex);
    }
    asm.load(value);
    if (update != null) {
      asm.add(update.combine(value.type()));
    }
  }

  private static Aggregator.Fold foldOf(PlannedDelivery delivery) {
    return Objects.requireNonNull(delivery.aggregator().fold());
  }
}
