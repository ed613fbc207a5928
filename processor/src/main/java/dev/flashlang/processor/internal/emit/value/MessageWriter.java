package dev.flashlang.processor.internal.emit.value;

import dev.flashlang.processor.internal.check.body.Lowering;
import dev.flashlang.processor.internal.check.body.Update;
import dev.flashlang.processor.internal.check.shape.ValueShape;
import dev.flashlang.processor.internal.check.shape.ValueShape.Plain;
import dev.flashlang.processor.internal.check.shape.ValueShape.Vertex;
import dev.flashlang.processor.internal.emit.assembly.Assembler;
import dev.flashlang.processor.internal.emit.assembly.Block;
import dev.flashlang.processor.internal.emit.assembly.Condition;
import dev.flashlang.processor.internal.emit.assembly.Register;
import dev.flashlang.processor.internal.link.Boxes;
import dev.flashlang.processor.internal.link.RuntimeMethod;
import dev.flashlang.processor.internal.plan.PlannedDelivery;
import dev.flashlang.processor.internal.read.Storage;
import java.util.Map;
import java.util.Objects;
import org.objectweb.asm.Opcodes;

/** The messages of one operator, from its start for one vertex to its end. */
public final class MessageWriter {
  private final OperatorContext context;
  private final Assembler asm;

  public MessageWriter(OperatorContext context) {
    this.context = context;
    this.asm = context.asm();
  }

  /** Starts the aggregates of {@code own}. In an outbox, the empty value is its first message. */
  public void start(LoweredValue own) {
    for (PlannedDelivery delivery : context.writeTargets().deliveries()) {
      if (delivery.mode() == PlannedDelivery.Mode.REGISTER) {
        context.accumulators().put(delivery.property(), Accumulator.start(asm, delivery));
      } else if (delivery.startsEmpty() && delivery.aggregator().collects()) {
        asm.load(context.outbox(delivery), own.main());
        asm.call(RuntimeMethod.OUTBOX_OPEN);
      } else if (delivery.startsEmpty()) {
        Lowering.Send send = Objects.requireNonNull(delivery.send());
        asm.add(send.aggregator().emptyMessage(send.argument()));
        send(send, own, LoweredValue.save(asm, Plain.of(send.argument())));
      }
    }
  }

  /** Emits {@code if (value != null) outbox.send(target, value)}, or adds to a register. */
  public void send(Lowering.Send send, LoweredValue target, LoweredValue value) {
    PlannedDelivery delivery =
        Objects.requireNonNull(context.writeTargets().delivery(send.property()));
    asm.block(
        block -> {
          skipNull(value, block);
          if (delivery.mode() == PlannedDelivery.Mode.REGISTER) {
            push(send, value);
            context.accumulators().get(send.property()).add(asm);
            return;
          }
          asm.load(context.outbox(delivery));
          PropertyAccessWriter.pushIndex(asm, target);
          push(send, value);
          Conversions.send(asm, send.sent());
          Register sent = context.sentFlags().get(send.property());
          if (sent != null) {
            asm.set(sent, 1);
          }
        });
  }

  /** Leaves {@code loop} if no further message can change anything. */
  public void exitIfSettled(Block loop) {
    asm.block(
        check -> {
          for (PlannedDelivery delivery : context.writeTargets().deliveries()) {
            context.accumulators().get(delivery.property()).leaveUnlessSettled(asm, check);
          }
          asm.leave(loop);
        });
  }

  /** Stores the aggregates that need no mail. */
  public void finish(LoweredValue own) {
    for (PlannedDelivery delivery : context.writeTargets().deliveries()) {
      if (delivery.mode() == PlannedDelivery.Mode.REGISTER) {
        context.accumulators().get(delivery.property()).store(context, own.main());
      } else if (delivery.mode() == PlannedDelivery.Mode.FOLDED) {
        asm.load(context.outbox(delivery));
        asm.call(RuntimeMethod.OUTBOX_FLUSH);
      }
    }
  }

  /** Pushes the value that an update starts from. A {@code null} vertex loses to every other. */
  static void pushOldValue(
      Assembler asm, PlannedDelivery delivery, Register column, Register vertex) {
    Storage storage = delivery.property().storage();
    asm.load(column, vertex);
    asm.op(storage.element().getOpcode(Opcodes.IALOAD));
    asm.convert(storage.narrowing());
    if (storage == Storage.VERTEX && delivery.aggregator().update() == Update.LOWER) {
      asm.push(Integer.MAX_VALUE);
      asm.op(Opcodes.IAND);
    }
  }

  private void skipNull(LoweredValue value, Block block) {
    ValueShape shape = value.shape();
    if (shape instanceof Plain plain ? Boxes.isReference(plain.type()) : !shape.isPresent()) {
      asm.load(value.main());
      asm.leaveIf(shape instanceof Vertex ? Condition.NEGATIVE : Condition.NULL, block);
    }
  }

  private void push(Lowering.Send send, LoweredValue value) {
    Conversions.pushStored(asm, value);
    if (send.aggregator().takesCombiner()) {
      asm.box(value.main().type());
    } else if (!value.shape().isLowered() && !send.aggregator().collects()) {
      send.conversions().forEach(conversion -> asm.add(conversion.clone(Map.of())));
    }
  }
}
