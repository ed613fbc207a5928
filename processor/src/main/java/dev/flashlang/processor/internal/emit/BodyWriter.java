package dev.flashlang.processor.internal.emit;

import dev.flashlang.processor.internal.check.Body;
import dev.flashlang.processor.internal.check.Operation;
import dev.flashlang.processor.internal.check.Shape;
import dev.flashlang.processor.internal.check.Shape.Edge;
import dev.flashlang.processor.internal.check.Shape.Plain;
import dev.flashlang.processor.internal.check.Step;
import dev.flashlang.processor.internal.check.Value;
import dev.flashlang.processor.internal.read.Code;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TryCatchBlockNode;
import org.objectweb.asm.tree.analysis.Frame;

/** Copies one body into a method, instruction by instruction, and lowers it on the way. */
final class BodyWriter {
  private final Context context;
  private final Assembler asm;
  private final Body body;
  private final Variables variables;
  private final Builtins builtins;
  private final Tallies tallies;
  private final Map<LabelNode, LabelNode> labels = new HashMap<>();
  private final Map<AbstractInsnNode, LabelNode> loopEnds = new HashMap<>();
  private final List<Runnable> detours = new ArrayList<>();
  private final LabelNode exit = new LabelNode();
  private final @Nullable Held result;

  private BodyWriter(Context context, Body body) {
    this.context = context;
    this.asm = context.asm();
    this.body = body;
    this.variables = new Variables(asm, body);
    this.builtins = new Builtins(context);
    this.tallies = new Tallies(context, body, variables);
    this.result = body.result() == null ? null : Held.fresh(asm, body.result().shape());
  }

  /** Emits a body in place, and returns its result. */
  static @Nullable Held inline(Context context, Body body, List<Held> arguments) {
    int line = context.asm().line();
    var writer = new BodyWriter(context, body);
    writer.variables.bind(converted(context, body, arguments));
    writer.write();
    context.asm().line(line);
    return writer.result;
  }

  /** Emits the body of a closure in place, and returns its result. */
  static @Nullable Held apply(Context context, Held closure, Body body, Held... parameters) {
    var arguments = new ArrayList<>(closure.captured());
    arguments.addAll(List.of(parameters));
    return inline(context, body, arguments);
  }

  /** Returns the arguments in the shapes for which {@code body} was analysed. */
  static List<Held> converted(Context context, Body body, List<Held> arguments) {
    return IntStream.range(0, arguments.size())
        .mapToObj(
            i -> Conversions.convert(context, arguments.get(i), body.arguments().get(i).shape()))
        .toList();
  }

  private void write() {
    tallies.enter();
    MethodNode method = body.code().method();
    Frame<Value> flowing = null;
    for (AbstractInsnNode node : method.instructions) {
      Step step = body.step(node);
      if (step != null) {
        write(step);
        flowing = Code.fallsThrough(node) ? body.after(step) : null;
      } else if (node instanceof LineNumberNode number) {
        asm.line(number.line);
      } else if (node instanceof LabelNode label) {
        flowing = arrive(label, flowing);
      }
    }
    detours.forEach(Runnable::run);
    asm.mark(exit);
    tallies.leave(result);
    for (TryCatchBlockNode block : method.tryCatchBlocks) {
      if (body.frame(block.handler) != null) {
        asm.method()
            .tryCatchBlocks
            .add(
                new TryCatchBlockNode(
                    copy(block.start), copy(block.end), copy(block.handler), block.type));
      }
    }
  }

  /** Places a label, and returns the frame with which control leaves it. */
  private @Nullable Frame<Value> arrive(LabelNode label, @Nullable Frame<Value> flowing) {
    Frame<Value> frame = body.frame(label);
    if (flowing != null && frame != null && differ(flowing, frame)) {
      convertTop(flowing, frame);
    }
    asm.mark(copy(label));
    if (body.code().method().tryCatchBlocks.stream().anyMatch(block -> block.start.equals(label))) {
      asm.op(Opcodes.NOP); // the JVM refuses an empty range
    }
    return frame != null ? frame : flowing;
  }

  private void write(Step step) {
    Frame<Value> before = Objects.requireNonNull(body.frame(step.instruction()));
    int depth = before.getStackSize() - step.operands().size();
    Operation operation = step.operation();
    if (loopEnds.containsKey(step.instruction())) {
      asm.mark(loopEnds.get(step.instruction()));
    }
    if (body.closesLongLoop(step)) {
      context.pollSometimes();
    }
    if (operation instanceof Operation.Move) {
      variables.move(step, before);
      return;
    }
    tallies.freeUnusedBefore(step, before);
    if (operation instanceof Operation.Keep) {
      new BlankInstances(asm, variables).substitute(step, before);
      lendSinks(step, depth);
      keep(step);
    } else {
      lower(step, take(step, depth));
    }
    if (step.result() != null) {
      variables.give(depth, step.result().shape());
    }
  }

  private List<Held> take(Step step, int depth) {
    var operands = new Held[step.operands().size()];
    for (int i = operands.length - 1; i >= 0; i--) {
      operands[i] = variables.take(depth + i, step.operand(i));
    }
    return IntStream.range(0, operands.length)
        .mapToObj(i -> Conversions.convert(context, operands[i], step.wanted().get(i)))
        .toList();
  }

  /** Other code would call a sink from many workers at once, so it gets one that is safe. */
  private void lendSinks(Step step, int depth) {
    List<Integer> sinks = step.lentSinks();
    List<Held> operands = sinks.isEmpty() ? List.of() : take(step, depth);
    for (int i = 0; i < operands.size(); i++) {
      operands.get(i).push(asm);
      if (sinks.contains(i)) {
        asm.load(context.frame());
        asm.call("static Sink Intrinsics.lend(Sink, Frame)");
      }
    }
  }

  private void keep(Step step) {
    var targets = new HashMap<LabelNode, LabelNode>();
    Code.targets(step.instruction())
        .forEach(label -> targets.computeIfAbsent(label, key -> target(step, label)));
    asm.add(step.instruction().clone(targets));
    if (step.result() != null && step.result().shape().isLowered()) {
      Held object = Held.save(asm, Plain.of(Names.OBJECT));
      Conversions.convert(context, object, step.result().shape()).push(asm);
    }
  }

  /** Emits an operation, which leaves all parts of its result on the stack. */
  private void lower(Step step, List<Held> operands) {
    Operation operation = step.operation();
    if (operation instanceof Operation.Read read) {
      new Properties(context).read(read.property(), operands.get(0));
    } else if (operation instanceof Operation.Assign assign) {
      new Properties(context).assign(assign.property(), operands.get(0), operands.get(1));
    } else if (operation instanceof Operation.Send send) {
      new Messages(context).send(send, operands.get(0), operands.get(1));
      if (step.result() != null) {
        Conversions.pushNull(asm, step.result().shape()); // a copy that nothing uses
      }
    } else if (operation instanceof Operation.Intrinsic intrinsic) {
      builtins.write(step, intrinsic, operands);
    } else if (operation instanceof Operation.Call call) {
      call(step, call, operands);
    } else if (operation instanceof Operation.Scan scan) {
      scan(step, scan, operands.get(0), operands.get(1));
    } else if (operation instanceof Operation.Compare) {
      compare(step, operands);
    } else if (operation instanceof Operation.NewTally) {
      tallies.make();
    } else if (operation instanceof Operation.Return) {
      leave(step, operands);
    } else if (operation instanceof Operation.Close) {
      asm.load(context.placeholder());
      operands.forEach(operand -> operand.push(asm));
    } else if (operation instanceof Operation.Defer) {
      operands.get(1).push(asm);
      context.deferred().add(Held.save(asm, operands.get(1).shape()));
      operands.get(0).push(asm);
    } else if (operation instanceof Operation.Convert) {
      operands.get(0).push(asm);
    } else {
      throw new IllegalStateException("cannot emit " + operation);
    }
  }

  private void scan(Step step, Operation.Scan scan, Held list, Held closure) {
    LoopTest test = LoopTest.start(context, body, step, list, closure);
    if (test == null) {
      Scans.call(context, scan, list, closure);
    } else {
      builtins.filter(test);
      loopEnds.put(test.backJump(), test.skip());
      list.push(asm);
    }
  }

  private void call(Step step, Operation.Call call, List<Held> operands) {
    var arguments = new ArrayList<>(operands);
    if (call.throughClosure()) {
      arguments.addAll(0, arguments.remove(0).captured());
    }
    if (!body.inlines(step)) {
      Helpers.call(context, call.body(), converted(context, call.body(), arguments));
      return;
    }
    Held returned = inline(context, call.body(), arguments);
    if (returned != null) {
      returned.push(asm);
    }
  }

  private void compare(Step step, List<Held> operands) {
    var jump = (JumpInsnNode) step.instruction();
    for (Held operand : operands) {
      if (operand.shape() instanceof Edge) {
        asm.load(operand.main(), operand.position());
        asm.call("static int Intrinsics.edgeId(Segment, int)");
      } else if (operand.shape() instanceof Plain) {
        asm.load(operand.main(), context.frame());
        asm.call("static int Intrinsics.identify(Object, Frame)");
      } else {
        operand.push(asm);
      }
    }
    int opcode =
        switch (jump.getOpcode()) {
          case Opcodes.IFNULL -> Opcodes.IFLT;
          case Opcodes.IFNONNULL -> Opcodes.IFGE;
          case Opcodes.IF_ACMPEQ -> Opcodes.IF_ICMPEQ;
          default -> Opcodes.IF_ICMPNE;
        };
    asm.jump(opcode, target(step, jump.label));
  }

  /** A return may leave values on the stack, as ecj's do, but the jump that replaces it may not. */
  private void leave(Step step, List<Held> operands) {
    Frame<Value> left = body.after(step);
    for (int depth = left.getStackSize() - 1; depth >= 0; depth--) {
      asm.op(left.getStack(depth).getSize() == 2 ? Opcodes.POP2 : Opcodes.POP);
    }
    if (result != null) {
      operands.get(0).push(asm);
      asm.store(result.parts());
    }
    asm.jump(Opcodes.GOTO, exit);
  }

  /** Returns where a jump goes: by a detour, if the top of the stack must change shape there. */
  private LabelNode target(Step jump, LabelNode label) {
    Frame<Value> from = body.after(jump);
    Frame<Value> to = Objects.requireNonNull(body.frame(label));
    if (!differ(from, to)) {
      return copy(label);
    }
    var detour = new LabelNode();
    detours.add(
        () -> {
          asm.mark(detour);
          convertTop(from, to);
          asm.jump(Opcodes.GOTO, copy(label));
        });
    return detour;
  }

  private static boolean differ(Frame<Value> from, Frame<Value> to) {
    int top = to.getStackSize() - 1;
    return top >= 0
        && to.getStack(top).shape().isLowered()
        && from.getStack(top).shape().getClass() != to.getStack(top).shape().getClass();
  }

  private void convertTop(Frame<Value> from, Frame<Value> to) {
    int top = to.getStackSize() - 1;
    Shape shape = to.getStack(top).shape();
    Conversions.convert(context, variables.take(top, from.getStack(top).shape()), shape).push(asm);
    variables.give(top, shape);
  }

  private LabelNode copy(LabelNode label) {
    return labels.computeIfAbsent(label, key -> new LabelNode());
  }
}
