package dev.flashlang.processor.internal.emit.value;

import dev.flashlang.processor.internal.check.shape.EdgeDirection;
import dev.flashlang.processor.internal.check.shape.Shapes;
import dev.flashlang.processor.internal.check.shape.ValueShape;
import dev.flashlang.processor.internal.check.shape.ValueShape.Edges;
import dev.flashlang.processor.internal.check.shape.ValueShape.Vertex;
import dev.flashlang.processor.internal.emit.assembly.Assembler;
import dev.flashlang.processor.internal.emit.assembly.Block;
import dev.flashlang.processor.internal.emit.assembly.Condition;
import dev.flashlang.processor.internal.emit.assembly.Register;
import dev.flashlang.processor.internal.link.RuntimeMethod;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Finds lists in the adjacency, and walks them. */
public final class ListWriter {
  /** What a walk does with each entry. */
  @FunctionalInterface
  public interface Visitor {
    /** Emits the visit, which leaves {@code round} to continue, or {@code loop} to break. */
    void emit(LoweredValue entry, Block round, Block loop);
  }

  private ListWriter() {}

  /** Pushes the parts of a vertex's neighbours, or of its edges. */
  @SuppressWarnings("EnumOrdinal") // the kernel interface takes a direction's ordinal
  public static void pushAdjacent(
      OperatorContext context, LoweredValue of, EdgeDirection direction, boolean edges) {
    Assembler asm = context.asm();
    Register vertex = of.main();
    SegmentRegisters segment = context.knownSegment(of, direction);
    if (segment == null) {
      asm.load(context.adjacency(direction), vertex);
      asm.call(RuntimeMethod.ADJACENCY_SEGMENT);
      segment = SegmentRegisters.save(asm);
    }
    asm.load(edges ? segment.segment() : segment.targets());
    segment.pushOffset(asm, vertex, 0);
    segment.pushOffset(asm, vertex, 1);
    if (edges) {
      asm.constant(null);
      asm.load(vertex);
      asm.push(direction.ordinal());
    }
  }

  /** Pushes the number of a vertex's edges. */
  public static void pushDegree(OperatorContext context, LoweredValue of, EdgeDirection direction) {
    Assembler asm = context.asm();
    SegmentRegisters segment = context.knownSegment(of, direction);
    if (segment == null) {
      asm.load(context.adjacency(direction), of.main());
      asm.call(RuntimeMethod.ADJACENCY_DEGREE);
    } else {
      segment.pushOffset(asm, of.main(), 1);
      segment.pushOffset(asm, of.main(), 0);
      asm.op(Opcodes.ISUB);
    }
  }

  /** Emits a loop over a list, or a test of one vertex. A {@code null} list has no entries. */
  public static void walk(Assembler asm, LoweredValue list, boolean followed, Visitor visitor) {
    if (list.shape() instanceof Vertex) {
      asm.block(
          block -> {
            asm.load(list.main());
            asm.leaveIf(Condition.NEGATIVE, block);
            visitor.emit(
                LoweredValue.of(Shapes.element(list.shape(), followed), list.main()), block, block);
          });
      return;
    }
    asm.load(list.from());
    Register index = asm.save(Type.INT_TYPE);
    asm.loop(
        index,
        list.to(),
        (round, loop) -> visitor.emit(entry(asm, list, index, followed), round, loop));
  }

  /** Like {@link #walk}, for the loop of an operator, whose visits count towards the profile. */
  public static void walkRoute(
      OperatorContext context,
      LoweredValue list,
      boolean followed,
      boolean exitsEarly,
      Visitor visitor) {
    Assembler asm = context.asm();
    if (list.shape() instanceof Vertex) {
      walk(
          asm,
          list,
          followed,
          (entry, round, loop) -> {
            asm.push(1);
            context.countVisits();
            visitor.emit(entry, round, loop);
          });
      return;
    }
    if (!exitsEarly) {
      asm.load(list.to(), list.from());
      asm.op(Opcodes.ISUB);
      context.countVisits();
      walk(asm, list, followed, visitor);
      return;
    }
    asm.load(list.from());
    Register index = asm.save(Type.INT_TYPE);
    asm.loop(
        index,
        list.to(),
        (round, loop) -> visitor.emit(entry(asm, list, index, followed), round, loop));
    asm.load(index, list.from());
    asm.op(Opcodes.ISUB);
    // A loop that stops early has visited the entry at its index too.
    asm.load(index, list.to());
    asm.op(Opcodes.ISUB);
    asm.push(Integer.SIZE - 1);
    asm.op(Opcodes.IUSHR, Opcodes.IADD);
    context.countVisits();
  }

  /** Returns the vertex or the edge at {@code index}. */
  public static LoweredValue entry(
      Assembler asm, LoweredValue list, Register index, boolean followed) {
    ValueShape shape = Shapes.element(list.shape(), followed);
    if (!(list.shape() instanceof Edges edges)) {
      asm.load(list.main(), index);
      asm.op(Opcodes.IALOAD);
      return LoweredValue.save(asm, shape);
    }
    if (edges.whole()) {
      asm.load(index);
    } else {
      asm.load(list.picks(), index);
      asm.call(RuntimeMethod.INTRINSICS_POSITION);
    }
    Register position = asm.save(Type.INT_TYPE);
    asm.load(list.main());
    asm.call(RuntimeMethod.SEGMENT_TARGETS);
    asm.load(position);
    asm.op(Opcodes.IALOAD);
    Register other = asm.save(Type.INT_TYPE);
    if (edges.direction() == EdgeDirection.OUT || edges.direction() == EdgeDirection.IN) {
      asm.push(edges.direction() == EdgeDirection.IN ? 1 : 0);
    } else {
      asm.load(list.main(), position, list.direction());
      asm.call(RuntimeMethod.INTRINSICS_IS_INCOMING);
    }
    return LoweredValue.of(
        shape, list.main(), position, list.self(), other, asm.save(Type.INT_TYPE));
  }
}
