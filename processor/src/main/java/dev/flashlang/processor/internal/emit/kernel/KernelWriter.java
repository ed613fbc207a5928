package dev.flashlang.processor.internal.emit.kernel;

import dev.flashlang.processor.internal.check.effect.OperatorPass;
import dev.flashlang.processor.internal.check.shape.EdgeDirection;
import dev.flashlang.processor.internal.check.shape.Value;
import dev.flashlang.processor.internal.check.shape.ValueShape;
import dev.flashlang.processor.internal.check.shape.ValueShape.Vertex;
import dev.flashlang.processor.internal.emit.assembly.AddedMethods;
import dev.flashlang.processor.internal.emit.assembly.Assembler;
import dev.flashlang.processor.internal.emit.assembly.Block;
import dev.flashlang.processor.internal.emit.assembly.Condition;
import dev.flashlang.processor.internal.emit.assembly.Register;
import dev.flashlang.processor.internal.emit.value.LoweredValue;
import dev.flashlang.processor.internal.emit.value.OperatorContext;
import dev.flashlang.processor.internal.emit.value.PropertyAccessWriter;
import dev.flashlang.processor.internal.emit.value.SegmentRegisters;
import dev.flashlang.processor.internal.emit.value.WriteTargets;
import dev.flashlang.processor.internal.link.RuntimeMethod;
import dev.flashlang.processor.internal.link.RuntimeType;
import dev.flashlang.processor.internal.plan.Layouts;
import dev.flashlang.processor.internal.plan.PlannedDelivery;
import dev.flashlang.processor.internal.plan.PlannedKernel;
import dev.flashlang.processor.internal.plan.PlannedOperator;
import dev.flashlang.processor.internal.plan.PlannedPush;
import dev.flashlang.processor.internal.plan.spread.SpreadProof;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.MethodNode;

/**
 * The loop over a batch:
 *
 * <pre>{@code
 * static int flash$local$0(Frame frame, int[] batch, int count) {
 *   // fetch columns, adjacencies, outboxes and captured values
 *   try {
 *     for (int i = 0; i < count; ) {
 *       // for each direction in which it walks from its own vertex
 *       Segment segment = adjacency.segment(batch[i]);
 *       for (int end = Intrinsics.endOfSegment(segment, batch, i, count); i < end; i++) {
 *         int v = batch[i];
 *         // each operator, which may drop v and continue
 *         batch[kept++] = v;
 *       }
 *     }
 *     return kept;
 *   } catch (Throwable thrown) {
 *     frame.failedAt(v);
 *     frame.locate(operator, i);
 *     throw thrown;
 *   }
 * }
 * }</pre>
 */
public final class KernelWriter {
  public static final List<Type> PARAMETERS =
      List.of(RuntimeType.FRAME.type(), RuntimeType.INT_ARRAY.type(), Type.INT_TYPE);

  private final Assembler asm;
  private final AddedMethods methods;
  private final PlannedKernel kernel;
  private final @Nullable PlannedPush push;
  private final SpreadProof.@Nullable Proved free;
  private final Layouts layouts;
  private final Register frame;
  private final Register batch;
  private final Map<EdgeDirection, SegmentRegisters> ownSegments =
      new EnumMap<>(EdgeDirection.class);

  private KernelWriter(
      Assembler asm,
      AddedMethods methods,
      PlannedKernel kernel,
      @Nullable PlannedPush push,
      SpreadProof.@Nullable Proved free,
      Layouts layouts) {
    this.free = free;
    this.layouts = layouts;
    this.asm = asm;
    this.methods = methods;
    this.kernel = kernel;
    this.push = push;
    this.frame = asm.parameters().get(0);
    this.batch = asm.parameters().get(1);
  }

  /**
   * Emits a kernel. For a scatter or a gather, {@code push} is the push that it belongs to.
   *
   * @param free the proof, for the kernel with which a spread runs in any order
   * @param checked the operators whose captured vertices and sets it fetches at its start, which
   *     fails if they belong to another run
   */
  public static MethodNode write(
      AddedMethods methods,
      PlannedKernel kernel,
      @Nullable PlannedPush push,
      SpreadProof.@Nullable Proved free,
      Layouts layouts,
      List<OperatorPass> checked) {
    String name =
        kernel.form() == PlannedKernel.Form.BODY
            ? kernel.operators().get(0).pass().operator().name()
            : free != null ? "spread" : kernel.form().name().toLowerCase(Locale.ROOT);
    return methods.define(
        List.of(kernel, name),
        name,
        Type.INT_TYPE,
        PARAMETERS,
        asm -> new KernelWriter(asm, methods, kernel, push, free, layouts).write(checked));
  }

  private void write(List<OperatorPass> checked) {
    asm.line(kernel.operators().get(0).pass().operator().line());
    checked.forEach(pass -> pass.all().forEach(function -> fetchLowered(function.closure())));
    Register index = asm.variable(0);
    long throwing = kernel.operators().stream().filter(each -> !each.pass().isTotal()).count();
    var position = new FailurePosition(context(List.of()), index, kernel.isHeavy() && throwing > 1);
    Register kept = kernel.filters() ? asm.variable(0) : index;
    Register outerFrame = kernel.isOpaque() ? swapFrame(frame) : null;
    asm.onFailure(
        () -> {
          Runnable anyBatch =
              () -> bySegment(index, (round, loop) -> visit(null, index, kept, position, round));
          if (kernel.hasRangeLoop()) {
            asm.load(asm.parameters());
            asm.call(RuntimeMethod.INTRINSICS_IS_RANGE);
            asm.choose(Condition.ZERO, anyBatch, () -> rangeLoop(index, kept, position));
          } else {
            anyBatch.run();
          }
          if (outerFrame != null) {
            swapFrame(outerFrame);
          }
          if (kernel.operators().stream().anyMatch(each -> each.pass().route() != null)) {
            asm.load(frame, context(List.of()).visited());
            asm.call(RuntimeMethod.FRAME_VISITED);
          }
          asm.load(kept);
          asm.op(Opcodes.IRETURN);
        },
        () -> {
          if (outerFrame != null) {
            swapFrame(outerFrame);
          }
          position.reportFailure();
        });
  }

  private void fetchLowered(Value value) {
    Value.Capture capture = value.capture();
    if (value.shape() instanceof ValueShape.Closure closure) {
      closure.captured().forEach(this::fetchLowered);
    } else if (capture != null && capture.shape().isLowered()) {
      context(List.of()).rebuild(new Value(capture.shape(), capture), null);
    }
  }

  /**
   * Makes {@code next} the thread's current frame, and returns the one before. Code in other
   * classes needs that frame when it calls a sink.
   */
  private Register swapFrame(Register next) {
    asm.load(next);
    asm.call(RuntimeMethod.INTRINSICS_SWAP_FRAME);
    return asm.save(RuntimeType.FRAME.type());
  }

  /**
   * Emits the loop over the batch, in runs of vertices that share their segments. Finding a segment
   * once for each run saves a third of a pass over a sparse graph.
   */
  private void bySegment(Register index, Assembler.Round body) {
    Register count = asm.parameters().get(2);
    if (kernel.walksOwn().isEmpty()) {
      asm.loop(index, count, body);
      return;
    }
    asm.whileLess(
        index,
        count,
        segments -> {
          Register end = count;
          for (EdgeDirection direction : kernel.walksOwn()) {
            asm.load(context(List.of()).adjacency(direction), batch, index);
            asm.op(Opcodes.IALOAD);
            asm.call(RuntimeMethod.ADJACENCY_SEGMENT);
            SegmentRegisters segment = SegmentRegisters.save(asm);
            ownSegments.put(direction, segment);
            asm.load(segment.segment(), batch, index, end);
            asm.call(RuntimeMethod.INTRINSICS_END_OF_SEGMENT);
            end = asm.save(Type.INT_TYPE);
          }
          asm.loop(index, end, body);
        });
  }

  /**
   * Emits the same loop with {@code v = batch[0] + i}, in which the JIT compiler drops range
   * checks.
   */
  private void rangeLoop(Register index, Register kept, FailurePosition position) {
    asm.load(batch);
    asm.push(0);
    asm.op(Opcodes.IALOAD);
    Register first = asm.save(Type.INT_TYPE);
    bySegment(index, (round, loop) -> visit(first, index, kept, position, round));
  }

  private void visit(
      @Nullable Register first,
      Register index,
      Register kept,
      FailurePosition position,
      Block visit) {
    asm.load(first == null ? batch : first, index);
    asm.op(first == null ? Opcodes.IALOAD : Opcodes.IADD);
    LoweredValue own = LoweredValue.save(asm, new Vertex(kernel.own()));
    position.start(own.main());
    OperatorContext shared = context(List.of());
    if (kernel.isOpaque()) {
      shared.poll();
    } else if (kernel.isHeavy()) {
      // The program's own long loops poll by themselves.
      shared.pollSometimes();
    }
    if (kernel.form() == PlannedKernel.Form.BODY) {
      var copied = new TreeSet<>(kernel.shadows());
      copied.removeAll(kernel.overwritten());
      new PropertyAccessWriter(shared).fillShadows(copied, own.main());
    }
    boolean mayHaveThrown = false;
    for (PlannedOperator planned : kernel.operators()) {
      if (!planned.pass().isTotal()) {
        if (mayHaveThrown) {
          position.enterNextOperator(visit);
        }
        mayHaveThrown = true;
      }
      var writer = new OperatorWriter(context(planned.deliveries()), planned);
      switch (kernel.form()) {
        case BODY -> writer.body(own, index, kept, visit);
        case SCATTER -> writer.scatter(own, Objects.requireNonNull(push));
        case GATHER -> writer.gather(own, Objects.requireNonNull(push), position, visit);
      }
    }
    if (kernel.filters()) {
      asm.load(batch, kept, own.main());
      asm.op(Opcodes.IASTORE);
      asm.increment(kept, 1);
    }
  }

  private OperatorContext context(List<PlannedDelivery> deliveries) {
    boolean assigns = kernel.form() == PlannedKernel.Form.BODY;
    var writeTargets =
        new WriteTargets(assigns, kernel.writes(), kernel.shadows(), layouts, deliveries, free);
    var context = new OperatorContext(asm, frame, writeTargets, methods);
    context.knowSegments(new Vertex(kernel.own()), ownSegments);
    return context;
  }
}
