package dev.flashlang.processor.internal.emit.value;

import dev.flashlang.processor.internal.check.effect.Effects;
import dev.flashlang.processor.internal.check.shape.EdgeDirection;
import dev.flashlang.processor.internal.check.shape.Value;
import dev.flashlang.processor.internal.check.shape.ValueShape;
import dev.flashlang.processor.internal.check.shape.ValueShape.Closure;
import dev.flashlang.processor.internal.check.shape.ValueShape.Plain;
import dev.flashlang.processor.internal.emit.assembly.AddedMethods;
import dev.flashlang.processor.internal.emit.assembly.Assembler;
import dev.flashlang.processor.internal.emit.assembly.Block;
import dev.flashlang.processor.internal.emit.assembly.Condition;
import dev.flashlang.processor.internal.emit.assembly.Register;
import dev.flashlang.processor.internal.link.RuntimeMethod;
import dev.flashlang.processor.internal.link.RuntimeType;
import dev.flashlang.processor.internal.plan.PlannedDelivery;
import dev.flashlang.processor.internal.read.PropertyField;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * One operator's code in one method. What it needs from the frame is fetched once, at the start of
 * the method.
 */
public final class OperatorContext {
  /** A loop asks whether the run is cancelled once in this many rounds. */
  private static final int ROUNDS_BETWEEN_POLLS = 256;

  private final Assembler asm;
  private final Register frame;
  private final WriteTargets writeTargets;
  private final AddedMethods methods;
  private final Map<PropertyField, Accumulator> accumulators = new HashMap<>();
  private final Map<PropertyField, Register> sentFlags = new HashMap<>();
  private final List<LoweredValue> deferred = new ArrayList<>();
  private final Map<ValueShape, Map<EdgeDirection, SegmentRegisters>> segments = new HashMap<>();

  public OperatorContext(
      Assembler asm, Register frame, WriteTargets writeTargets, AddedMethods methods) {
    this.asm = asm;
    this.frame = frame;
    this.writeTargets = writeTargets;
    this.methods = methods;
  }

  public Assembler asm() {
    return asm;
  }

  public Register frame() {
    return frame;
  }

  public WriteTargets writeTargets() {
    return writeTargets;
  }

  public AddedMethods methods() {
    return methods;
  }

  /** Returns the registers of the messages that need no outbox. */
  public Map<PropertyField, Accumulator> accumulators() {
    return accumulators;
  }

  /** Returns the registers that a message to a property sets to 1. */
  public Map<PropertyField, Register> sentFlags() {
    return sentFlags;
  }

  /** Returns the closures that the route has left to its loop, in their order. */
  public List<LoweredValue> deferred() {
    return deferred;
  }

  Register column(PropertyField property) {
    return fetch(RuntimeMethod.FRAME_COLUMN, property.index(), property.storage().array());
  }

  Register shadow(PropertyField property) {
    return fetch(RuntimeMethod.FRAME_SHADOW, property.index(), property.storage().array());
  }

  /** Returns the array in which the own vertex reads and writes a property. */
  Register ownColumn(PropertyField property) {
    return writeTargets.shadows().contains(property) ? shadow(property) : column(property);
  }

  /** Returns the variable that stands for a property of the own vertex, if it has no column. */
  @Nullable Register temporary(PropertyField property) {
    if (!writeTargets.layouts().temporaries().contains(property)) {
      return null;
    }
    Type type = property.storage().element();
    return hoist(List.of("temporary", property), type, () -> asm.zero(type));
  }

  /** Returns whether the lists of a property may share arrays. */
  public boolean isFlat(PropertyField property) {
    return writeTargets.layouts().flatLists().contains(property);
  }

  Register ranges(PropertyField property) {
    return fetch(RuntimeMethod.FRAME_RANGES, property.index(), RuntimeType.LONG_ARRAY.type());
  }

  public Register flatLists() {
    Register workspace = workspace();
    return hoist(
        RuntimeType.FLAT_LISTS,
        RuntimeType.FLAT_LISTS.type(),
        () -> {
          asm.load(workspace);
          asm.call(RuntimeMethod.WORKSPACE_FLAT_LISTS);
        });
  }

  public Register values(int index, Type array) {
    return fetch(RuntimeMethod.FRAME_VALUES, index, array);
  }

  Register outbox(PlannedDelivery delivery) {
    return fetch(RuntimeMethod.FRAME_OUTBOX, delivery.message(), RuntimeType.OUTBOX.type());
  }

  public Register adjacency(EdgeDirection direction) {
    return hoist(
        direction,
        RuntimeType.ADJACENCY.type(),
        () -> {
          asm.load(frame);
          asm.enumConstant(direction);
          asm.call(RuntimeMethod.FRAME_ADJACENCY);
        });
  }

  /** Notes the registers that hold the segments of the one vertex with a shape. */
  public void knowSegments(ValueShape vertex, Map<EdgeDirection, SegmentRegisters> known) {
    segments.put(vertex, known);
  }

  /** Returns the register that holds the segment of {@code vertex} already, if there is one. */
  @Nullable SegmentRegisters knownSegment(LoweredValue vertex, EdgeDirection direction) {
    return segments.getOrDefault(vertex.shape(), Map.of()).get(direction);
  }

  public Register offers(PropertyField property, int flip) {
    return hoist(
        "offers",
        RuntimeType.INT_ARRAY.type(),
        () -> {
          asm.load(frame);
          asm.push(property.index());
          asm.push(flip);
          asm.call(RuntimeMethod.FRAME_OFFERS);
        });
  }

  /**
   * Returns the engine's sums for the kernel's batch, which are {@code null} if it has made none.
   */
  public Register totals(PropertyField property, EdgeDirection direction) {
    return hoist(
        List.of(property, direction),
        property.storage().array(),
        () -> {
          asm.load(frame);
          asm.push(property.index());
          asm.enumConstant(direction);
          asm.load(asm.parameters().get(1), asm.parameters().get(2));
          asm.call(RuntimeMethod.FRAME_BATCH_TOTALS);
        });
  }

  public Register workspace() {
    return fetch(RuntimeMethod.FRAME_WORKSPACE);
  }

  /** Returns the cell that holds a call's assignment to the edge at hand. */
  Register cell(PropertyField property) {
    Register workspace = workspace();
    return hoist(
        property,
        RuntimeType.EDGE_CELL.type(),
        () -> {
          asm.load(workspace);
          asm.push(property.index());
          asm.call(RuntimeMethod.WORKSPACE_CELL);
        });
  }

  /** Returns the result of one of the frame's methods without parameters. */
  public Register fetch(RuntimeMethod getter) {
    return hoist(
        getter,
        getter.result(),
        () -> {
          asm.load(frame);
          asm.call(getter);
        });
  }

  /** Returns the first part of closures and iterators, which only has to differ from null. */
  public Register placeholder() {
    return hoist(Closure.class, RuntimeType.OBJECT.type(), () -> asm.load(frame));
  }

  /** Makes a value again from the driver's values and {@code own}, without running its code. */
  public LoweredValue rebuild(Value value, @Nullable LoweredValue own) {
    if (value.shape() instanceof Closure closure) {
      var parts = new ArrayList<>(List.of(placeholder()));
      closure.captured().forEach(captured -> parts.addAll(rebuild(captured, own).parts()));
      return new LoweredValue(closure, parts);
    }
    Value.Capture capture = value.capture();
    LoweredValue source =
        capture == null
            ? Objects.requireNonNull(own)
            : asm.hoist(capture, LoweredValue.class, () -> captured(capture));
    return Conversions.convert(this, source, value.shape());
  }

  /** Leaves a block if a set that the code gets from the driver is null, so that it could throw. */
  public void leaveIfSetIsNull(Effects code, Block block) {
    for (int set : code.capturedSets()) {
      asm.load(fetch(RuntimeMethod.FRAME_CAPTURED, set, RuntimeType.OBJECT.type()));
      asm.leaveIf(Condition.NULL, block);
    }
  }

  /** Returns the kernel's count of the entries of routes that it has visited. */
  public Register visited() {
    return hoist("visited", Type.LONG_TYPE, () -> asm.op(Opcodes.LCONST_0));
  }

  /** Emits {@code visited += n}, for the {@code int} that is on the stack. */
  public void countVisits() {
    asm.op(Opcodes.I2L);
    asm.load(visited());
    asm.op(Opcodes.LADD);
    asm.store(visited());
  }

  public void poll() {
    asm.load(frame);
    asm.call(RuntimeMethod.FRAME_POLL);
  }

  /** Emits {@code if ((++rounds & 255) == 0) frame.poll()}. */
  public void pollSometimes() {
    Register rounds = hoist(ROUNDS_BETWEEN_POLLS, Type.INT_TYPE, () -> asm.push(0));
    asm.increment(rounds, 1);
    asm.load(rounds);
    asm.push(ROUNDS_BETWEEN_POLLS - 1);
    asm.op(Opcodes.IAND);
    asm.when(Condition.ZERO, this::poll);
  }

  private LoweredValue captured(Value.Capture capture) {
    ValueShape shape =
        capture.shape() instanceof Plain ? capture.shape() : Plain.of(RuntimeType.OBJECT.type());
    Register raw = fetch(RuntimeMethod.FRAME_CAPTURED, capture.index(), ((Plain) shape).type());
    return Conversions.convert(this, LoweredValue.of(shape, raw), capture.shape());
  }

  private Register fetch(RuntimeMethod getter, int position, Type type) {
    return hoist(
        List.of(getter, position),
        type,
        () -> {
          asm.load(frame);
          asm.push(position);
          asm.call(getter);
          asm.unbox(type);
        });
  }

  private Register hoist(Object key, Type type, Runnable value) {
    return asm.hoist(
        key,
        Register.class,
        () -> {
          value.run();
          return asm.save(type);
        });
  }
}
