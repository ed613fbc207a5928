package dev.flashlang.processor.internal.emit;

import dev.flashlang.processor.internal.check.Effects;
import dev.flashlang.processor.internal.check.Operation;
import dev.flashlang.processor.internal.check.Shape.Edge;
import dev.flashlang.processor.internal.check.Shape.Edges;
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
final class Scans {
  private final Context context;
  private final Assembler asm;
  private final Operation.Scan scan;
  private final Held list;
  private final Held closure;
  private final Effects effects;

  private Scans(Context context, Operation.Scan scan, Held list, Held closure) {
    this.context = context;
    this.asm = context.asm();
    this.scan = scan;
    this.list = list;
    this.closure = closure;
    this.effects = Effects.of(scan.test());
  }

  /** Emits the call, which leaves all parts of the result on the stack. */
  static void call(Context context, Operation.Scan scan, Held list, Held closure) {
    Assembler asm = context.asm();
    boolean collects = scan.goal() == Operation.Scan.Goal.LIST;
    Helpers.invoke(
        context,
        scan,
        "where",
        collects ? Names.INTS : Type.INT_TYPE,
        List.of(list, closure),
        (inner, parameters) ->
            new Scans(inner, scan, parameters.get(0), parameters.get(1)).write());
    if (collects && list.shape() instanceof Edges) {
      Register picks = asm.save(Names.INTS);
      asm.load(list.main());
      asm.push(0);
      asm.load(picks);
      asm.op(Opcodes.ARRAYLENGTH);
      asm.load(picks, list.self(), list.direction());
    } else if (collects) {
      Conversions.widenToSlice(asm);
    }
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
    asm.call("int[] Workspace.borrow(int)");
    Register out = asm.save(Names.INTS);
    Register count = asm.variable(0);
    Lists.walk(
        asm,
        list,
        false,
        (entry, next, exit) -> {
          asm.load(out, count, entry.shape() instanceof Edge ? entry.position() : entry.main());
          asm.op(Opcodes.IASTORE);
          add(count, entry);
        });
    asm.load(context.workspace(), out, count);
    asm.call("int[] Workspace.collect(int[], int)");
    asm.op(Opcodes.ARETURN);
  }

  private void count() {
    Register count = asm.variable(0);
    Lists.walk(asm, list, false, (entry, next, exit) -> add(count, entry));
    asm.load(count);
    asm.op(Opcodes.IRETURN);
  }

  /** Stops at the first entry that passes, unless a later test could still throw. */
  private void find(int none, Consumer<Held> found) {
    Register answer = asm.variable(none);
    Lists.walk(
        asm,
        list,
        false,
        (entry, next, exit) -> {
          asm.load(test(entry));
          asm.jump(Opcodes.IFEQ, next);
          asm.load(answer);
          asm.push(none);
          asm.jump(Opcodes.IF_ICMPNE, next);
          found.accept(entry);
          asm.store(answer);
          if (effects.isTotalUnlessSetIsNull()) {
            context.jumpIfSetIsNull(effects, next);
            asm.jump(Opcodes.GOTO, exit);
          }
        });
    asm.load(answer);
    asm.op(Opcodes.IRETURN);
  }

  private void add(Register count, Held entry) {
    asm.load(test(entry), count);
    asm.op(Opcodes.IADD);
    asm.store(count);
  }

  private Register test(Held entry) {
    if (effects.isHeavy()) {
      context.poll();
    }
    return Objects.requireNonNull(BodyWriter.apply(context, closure, scan.test(), entry)).main();
  }
}
