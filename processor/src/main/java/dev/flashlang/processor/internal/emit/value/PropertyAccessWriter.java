package dev.flashlang.processor.internal.emit.value;

import dev.flashlang.processor.internal.check.shape.ValueShape.Edge;
import dev.flashlang.processor.internal.check.shape.ValueShape.Vertex;
import dev.flashlang.processor.internal.emit.assembly.Assembler;
import dev.flashlang.processor.internal.emit.assembly.Condition;
import dev.flashlang.processor.internal.emit.assembly.Register;
import dev.flashlang.processor.internal.link.RuntimeMethod;
import dev.flashlang.processor.internal.link.RuntimeType;
import dev.flashlang.processor.internal.plan.PlannedDelivery;
import dev.flashlang.processor.internal.read.PropertyField;
import dev.flashlang.processor.internal.read.Storage;
import java.util.List;
import java.util.Set;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Reads and plain assignments of properties. */
public final class PropertyAccessWriter {
  private final OperatorContext context;
  private final Assembler asm;

  public PropertyAccessWriter(OperatorContext context) {
    this.context = context;
    this.asm = context.asm();
  }

  /** Pushes the position of a vertex or an edge in its columns. */
  public static void pushIndex(Assembler asm, LoweredValue owner) {
    asm.load(owner.main());
    if (owner.shape() instanceof Edge) {
      asm.load(owner.position());
      asm.call(RuntimeMethod.SEGMENT_EDGE_ID);
    }
  }

  /** Emits {@code column[v]}, and for the edge at hand first asks what this call has assigned. */
  public void read(PropertyField property, LoweredValue owner) {
    PlannedDelivery delivery = context.writeTargets().delivery(property);
    boolean assignable = delivery != null && delivery.isAssignment();
    if (assignable && owner.shape() instanceof Edge edge && edge.atHand()) {
      asm.load(context.cell(property));
      asm.call(RuntimeMethod.EDGE_CELL_IS_ASSIGNED);
      asm.choose(Condition.ZERO, () -> readColumn(property, owner), () -> readCell(property));
    } else {
      readColumn(property, owner);
    }
    if (context.isFlat(property)) {
      Register array = asm.save(RuntimeType.INT_ARRAY.type());
      asm.load(array, context.ranges(property), owner.main());
      asm.call(RuntimeMethod.FLAT_LISTS_FROM);
      asm.load(array, context.ranges(property), owner.main());
      asm.call(RuntimeMethod.FLAT_LISTS_TO);
    } else {
      Conversions.fromStored(asm, property);
    }
  }

  /** Emits {@code column[v] = value}. An edge's value waits in a cell until the call ends. */
  public void assign(PropertyField property, LoweredValue owner, LoweredValue value) {
    Storage storage = property.storage();
    Register temporary = context.temporary(property);
    if (temporary != null) {
      value.push(asm);
      asm.store(temporary);
      return;
    }
    if (context.isFlat(property)) {
      asm.load(
          context.flatLists(), context.column(property), context.ranges(property), owner.main());
      value.push(asm);
      asm.call(RuntimeMethod.FLAT_LISTS_STORE);
      return;
    }
    if (!property.isOnEdge()) {
      asm.load(context.ownColumn(property), owner.main());
      Conversions.pushStored(asm, value);
      asm.op(storage.element().getOpcode(Opcodes.IASTORE));
      return;
    }
    asm.load(context.cell(property));
    Conversions.pushStored(asm, value);
    asm.add(storage.encoding().toBits());
    if (storage.encoding().hasIntBits()) {
      asm.op(Opcodes.I2L);
    }
    asm.call(
        storage.isReference()
            ? RuntimeMethod.EDGE_CELL_ASSIGN_OBJECT
            : RuntimeMethod.EDGE_CELL_ASSIGN_LONG);
  }

  /** Emits {@code shadow[v] = column[v]} for each of {@code shadows}. */
  public void fillShadows(Set<PropertyField> shadows, Register vertex) {
    for (PropertyField property : shadows) {
      Type element = property.storage().element();
      asm.load(context.shadow(property), vertex, context.column(property), vertex);
      asm.op(element.getOpcode(Opcodes.IALOAD), element.getOpcode(Opcodes.IASTORE));
    }
  }

  /** Forgets the assignments to the last edge. */
  public void clearCells() {
    for (PlannedDelivery delivery : assignments()) {
      asm.load(context.cell(delivery.property()));
      asm.call(RuntimeMethod.EDGE_CELL_CLEAR);
    }
  }

  /** Mails what the call has assigned to {@code edge}. */
  public void sendCells(LoweredValue edge) {
    for (PlannedDelivery delivery : assignments()) {
      asm.load(context.cell(delivery.property()));
      asm.call(RuntimeMethod.EDGE_CELL_IS_ASSIGNED);
      asm.when(
          Condition.NOT_ZERO,
          () -> {
            asm.load(context.outbox(delivery));
            pushIndex(asm, edge);
            readCell(delivery.property());
            Conversions.send(asm, delivery.sent());
          });
    }
  }

  private List<PlannedDelivery> assignments() {
    return context.writeTargets().deliveries().stream()
        .filter(PlannedDelivery::isAssignment)
        .toList();
  }

  private void readColumn(PropertyField property, LoweredValue owner) {
    Register temporary = context.temporary(property);
    if (temporary != null) {
      asm.load(temporary);
      return;
    }
    boolean own = context.writeTargets().assigns() && owner.shape().equals(Vertex.OWN);
    asm.load(own ? context.ownColumn(property) : context.column(property));
    pushIndex(asm, owner);
    if (property.storage() == Storage.VERTICES && !property.isOnEdge() && !own) {
      asm.push(property.index());
      asm.load(context.frame());
      asm.call(RuntimeMethod.INTRINSICS_LIST);
    } else {
      asm.op(property.storage().element().getOpcode(Opcodes.IALOAD));
    }
  }

  private void readCell(PropertyField property) {
    Storage storage = property.storage();
    asm.load(context.cell(property));
    if (storage.isReference()) {
      asm.call(RuntimeMethod.EDGE_CELL_VALUE);
      asm.unbox(storage.element());
      return;
    }
    asm.call(RuntimeMethod.EDGE_CELL_BITS);
    if (storage.encoding().hasIntBits()) {
      asm.op(Opcodes.L2I);
    }
    asm.add(storage.encoding().fromBits());
  }
}
