package dev.flashlang.processor.internal.emit.body;

import dev.flashlang.processor.internal.check.body.Lowering;
import dev.flashlang.processor.internal.check.effect.Effects;
import dev.flashlang.processor.internal.check.shape.ValueShape.Edge;
import dev.flashlang.processor.internal.check.shape.ValueShape.Edges;
import dev.flashlang.processor.internal.emit.assembly.Assembler;
import dev.flashlang.processor.internal.emit.assembly.Condition;
import dev.flashlang.processor.internal.emit.assembly.Register;
import dev.flashlang.processor.internal.emit.value.Conversions;
import dev.flashlang.processor.internal.emit.value.ListWriter;
import dev.flashlang.processor.internal.emit.value.LoweredValue;
import dev.flashlang.processor.internal.emit.value.OperatorContext;
import dev.flashlang.processor.internal.link.RuntimeMethod;
import dev.flashlang.processor.internal.link.RuntimeType;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * A {@code where} that is not the end of a route, as a method of its own. For a list it is:
 *
 * <pre>{@code
 * int[] out = workspace.borrow(to - from);
 * for (int i = from; i < to; i++) {
 *   out[count] = entries[i];
 *   count += test(entries[i]) ? 1 : 0;
 * }
 * return workspace.collect(out, count);
 * }</pre>
 */
final class ScanWriter {
  private final OperatorContext context;
  private final Assembler asm;
  private final Lowering.Scan scan;
  private final LoweredValue list;
  private final LoweredValue closure;
  private final Effects effects;

  private ScanWriter(
      OperatorContext context, Lowering.Scan scan, LoweredValue list, LoweredValue closure) {
    this.context = context;
    this.asm = context.asm();
    this.scan = scan;
    this.list = list;
    this.closure = closure;
    this.effects = Effects.of(scan.test());
  }

  /** Emits the call, which leaves all parts of the result on the stack. */
  static void call(
      OperatorContext context, Lowering.Scan scan, LoweredValue list, LoweredValue closure) {
    Assembler asm = context.asm();
    boolean collects = scan.goal() == Lowering.Scan.Goal.LIST;
    HelperWriter.invoke(
        context,
        scan,
        "where",
        collects ? RuntimeType.INT_ARRAY.type() : Type.INT_TYPE,
        List.of(list, closure),
        (inner, parameters) ->
            new ScanWriter(inner, scan, parameters.get(0), parameters.get(1)).write());
    if (collects && list.shape() instanceof Edges) {
      Register picks = asm.save(RuntimeType.INT_ARRAY.type());
      asm.load(list.main());
      asm.push(0);
      asm.load(picks);
      asm.op(Opcodes.ARRAYLENGTH);
      asm.load(picks, list.self(), list.direction());
    } else if (collects) {
      Conversions.widenToSlice(asm);
    }
  }

  /** Like {@link #call}, for a list that is stored flat at once. It writes straight into a slab. */
  static void callIntoSlab(
      OperatorContext context, Lowering.Scan scan, LoweredValue list, LoweredValue closure) {
    Assembler asm = context.asm();
    HelperWriter.invoke(
        context,
        List.of(scan, "flat"),
        "where",
        Type.INT_TYPE,
        List.of(list, closure),
        (inner, parameters) ->
            new ScanWriter(inner, scan, parameters.get(0), parameters.get(1)).fillSlab());
    Register end = asm.save(Type.INT_TYPE);
    asm.load(context.flatLists());
    asm.call(RuntimeMethod.FLAT_LISTS_SLAB);
    asm.load(context.flatLists());
    asm.call(RuntimeMethod.FLAT_LISTS_TOP);
    asm.load(end);
  }

  private void write() {
    switch (scan.goal()) {
      case LIST -> collect();
      case SIZE -> count();
      case IS_EMPTY -> find(1, entry -> asm.push(0));
      case MIN -> find(-1, entry -> asm.load(entry.main()));
    }
  }

  private void collect() {
    asm.load(context.workspace(), list.to(), list.from());
    asm.op(Opcodes.ISUB);
    asm.call(RuntimeMethod.WORKSPACE_BORROW);
    Register out = asm.save(RuntimeType.INT_ARRAY.type());
    Register count = asm.variable(0);
    append(out, count);
    asm.load(context.workspace(), out, count);
    asm.call(RuntimeMethod.WORKSPACE_COLLECT);
    asm.op(Opcodes.ARETURN);
  }

  private void fillSlab() {
    asm.load(context.flatLists(), list.to(), list.from());
    asm.op(Opcodes.ISUB);
    asm.call(RuntimeMethod.FLAT_LISTS_ROOM);
    Register out = asm.save(RuntimeType.INT_ARRAY.type());
    asm.load(context.flatLists());
    asm.call(RuntimeMethod.FLAT_LISTS_TOP);
    Register end = asm.save(Type.INT_TYPE);
    append(out, end);
    asm.load(end);
    asm.op(Opcodes.IRETURN);
  }

  /** Emits the loop that puts the entries which pass into {@code out}, from {@code end} on. */
  private void append(Register out, Register end) {
    ListWriter.walk(
        asm,
        list,
        false,
        (entry, round, loop) -> {
          asm.load(out, end, entry.shape() instanceof Edge ? entry.position() : entry.main());
          asm.op(Opcodes.IASTORE);
          add(end, entry);
        });
  }

  private void count() {
    Register count = asm.variable(0);
    ListWriter.walk(asm, list, false, (entry, round, loop) -> add(count, entry));
    asm.load(count);
    asm.op(Opcodes.IRETURN);
  }

  /** Stops at the first entry that passes, unless a later test could still throw. */
  private void find(int none, Consumer<LoweredValue> found) {
    Register answer = asm.variable(none);
    ListWriter.walk(
        asm,
        list,
        false,
        (entry, round, loop) -> {
          asm.load(test(entry));
          asm.leaveIf(Condition.ZERO, round);
          asm.load(answer);
          asm.push(none);
          asm.leaveIf(Condition.NOT_EQUAL, round);
          found.accept(entry);
          asm.store(answer);
          if (effects.isTotalUnlessSetIsNull()) {
            context.leaveIfSetIsNull(effects, round);
            asm.leave(loop);
          }
        });
    asm.load(answer);
    asm.op(Opcodes.IRETURN);
  }

  private void add(Register count, LoweredValue entry) {
    asm.load(test(entry), count);
    asm.op(Opcodes.IADD);
    asm.store(count);
  }

  private Register test(LoweredValue entry) {
    if (effects.isHeavy()) {
      context.poll();
    }
    return Objects.requireNonNull(BodyWriter.apply(context, closure, scan.test(), entry)).main();
  }
}
