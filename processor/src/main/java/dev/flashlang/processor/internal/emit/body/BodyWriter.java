package dev.flashlang.processor.internal.emit.body;

import dev.flashlang.processor.internal.check.body.Body;
import dev.flashlang.processor.internal.check.body.Instruction;
import dev.flashlang.processor.internal.check.body.Lowering;
import dev.flashlang.processor.internal.check.effect.Effects;
import dev.flashlang.processor.internal.check.shape.Value;
import dev.flashlang.processor.internal.check.shape.ValueShape;
import dev.flashlang.processor.internal.check.shape.ValueShape.Edge;
import dev.flashlang.processor.internal.check.shape.ValueShape.Plain;
import dev.flashlang.processor.internal.emit.assembly.Assembler;
import dev.flashlang.processor.internal.emit.assembly.CopiedControlFlow;
import dev.flashlang.processor.internal.emit.value.Conversions;
import dev.flashlang.processor.internal.emit.value.LoweredValue;
import dev.flashlang.processor.internal.emit.value.MessageWriter;
import dev.flashlang.processor.internal.emit.value.OperatorContext;
import dev.flashlang.processor.internal.emit.value.PropertyAccessWriter;
import dev.flashlang.processor.internal.emit.value.SpreadWriter;
import dev.flashlang.processor.internal.link.RuntimeMethod;
import dev.flashlang.processor.internal.link.RuntimeType;
import dev.flashlang.processor.internal.read.Code;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.analysis.Frame;

/** Copies one body into a method, instruction by instruction, and lowers it on the way. */
public final class BodyWriter {
  private final OperatorContext context;
  private final Assembler asm;
  private final Body body;
  private final BodyVariables variables;
  private final BuiltinWriter builtins;
  private final TallyLifetimes tallies;
  private final CopiedControlFlow controlFlow;
  private final @Nullable LoweredValue result;

  private BodyWriter(OperatorContext context, Body body) {
    this.context = context;
    this.asm = context.asm();
    this.body = body;
    this.variables = new BodyVariables(asm, body);
    this.controlFlow = new CopiedControlFlow(asm, body.code().method(), this::conversionBetween);
    this.builtins = new BuiltinWriter(context, controlFlow);
    this.tallies = new TallyLifetimes(context, body, variables);
    this.result = body.result() == null ? null : LoweredValue.fresh(asm, body.result().shape());
  }

  /** Emits a body in place, and returns its result. */
  static @Nullable LoweredValue inline(
      OperatorContext context, Body body, List<LoweredValue> arguments) {
    int line = context.asm().line();
    var writer = new BodyWriter(context, body);
    writer.variables.bind(converted(context, body, arguments));
    writer.write();
    context.asm().line(line);
    return writer.result;
  }

  /** Emits the body of a closure in place, and returns its result. */
  public static @Nullable LoweredValue apply(
      OperatorContext context, LoweredValue closure, Body body, LoweredValue... parameters) {
    var arguments = new ArrayList<>(closure.captured());
    arguments.addAll(List.of(parameters));
    return inline(context, body, arguments);
  }

  /** Returns the arguments in the shapes for which {@code body} was analysed. */
  static List<LoweredValue> converted(
      OperatorContext context, Body body, List<LoweredValue> arguments) {
    return IntStream.range(0, arguments.size())
        .mapToObj(
            i -> Conversions.convert(context, arguments.get(i), body.arguments().get(i).shape()))
        .toList();
  }

  private void write() {
    tallies.enter();

    Frame<Value> flowing = null;
    for (AbstractInsnNode node : body.code().method().instructions) {
      Instruction instruction = body.instruction(node);
      if (instruction != null) {
        controlFlow.arriveAt(node);
        write(instruction);
        flowing = Code.fallsThrough(node) ? body.after(instruction) : null;
      } else if (node instanceof LineNumberNode number) {
        asm.line(number.line);
      } else if (node.getType() == AbstractInsnNode.LABEL) {
        flowing = arrive(node, flowing);
      }
    }
    controlFlow.finish(handler -> body.frame(handler) != null);
    tallies.leave(result);
  }

  /** Places a label, and returns the frame with which control leaves it. */
  private @Nullable Frame<Value> arrive(AbstractInsnNode label, @Nullable Frame<Value> flowing) {
    Frame<Value> frame = body.frame(label);
    if (flowing != null && frame != null && topDiffers(flowing, frame)) {
      convertTop(flowing, frame);
    }
    controlFlow.arriveAt(label);
    return frame != null ? frame : flowing;
  }

  private void write(Instruction instruction) {
    Frame<Value> before = Objects.requireNonNull(body.frame(instruction.node()));
    int depth = before.getStackSize() - instruction.operands().size();
    Lowering lowering = instruction.lowering();

    if (Effects.closesLongLoop(body, instruction)) {
      context.pollSometimes();
    }
    if (lowering instanceof Lowering.Move) {
      variables.move(instruction, before);
      return;
    }
    if (lowering instanceof Lowering.Precomputed) {
      return; // its operand is its result
    }
    tallies.freeUnusedBefore(instruction, before);
    new SpreadWriter(context).checkOperands(body, instruction);
    if (lowering instanceof Lowering.Keep) {
      new BlankInstances(asm, variables).substitute(instruction, before);
      lendSinks(instruction, depth);
      keep(instruction);
    } else {
      lower(instruction, take(instruction, depth));
    }
    if (instruction.result() != null) {
      variables.give(depth, instruction.result().shape());
    }
  }

  private List<LoweredValue> take(Instruction instruction, int depth) {
    var operands = new LoweredValue[instruction.operands().size()];
    for (int i = operands.length - 1; i >= 0; i--) {
      operands[i] = variables.take(depth + i, instruction.operand(i));
    }
    return IntStream.range(0, operands.length)
        .mapToObj(i -> Conversions.convert(context, operands[i], instruction.wanted().get(i)))
        .toList();
  }

  /**
   * Wraps each sink that is handed to other code in one that takes the run's lock, since that code
   * may call it from many workers at once.
   */
  private void lendSinks(Instruction instruction, int depth) {
    List<Integer> sinks = instruction.lentSinks();
    List<LoweredValue> operands = sinks.isEmpty() ? List.of() : take(instruction, depth);
    for (int i = 0; i < operands.size(); i++) {
      operands.get(i).push(asm);
      if (sinks.contains(i)) {
        asm.load(context.frame());
        asm.call(RuntimeMethod.INTRINSICS_LEND);
      }
    }
  }

  private void keep(Instruction instruction) {
    controlFlow.copy(instruction.node());
    if (instruction.result() != null && instruction.result().shape().isLowered()) {
      LoweredValue object = LoweredValue.save(asm, Plain.of(RuntimeType.OBJECT.type()));
      Conversions.convert(context, object, instruction.result().shape()).push(asm);
    }
  }

  /** Emits an operation, which leaves all parts of its result on the stack. */
  private void lower(Instruction instruction, List<LoweredValue> operands) {
    Lowering lowering = instruction.lowering();
    if (lowering instanceof Lowering.Read read) {
      new PropertyAccessWriter(context).read(read.property(), operands.get(0));
    } else if (lowering instanceof Lowering.Assign assign) {
      new PropertyAccessWriter(context).assign(assign.property(), operands.get(0), operands.get(1));
    } else if (lowering instanceof Lowering.Send send) {
      new MessageWriter(context).send(send, operands.get(0), operands.get(1));
      if (instruction.result() != null) {
        Conversions.pushNull(asm, instruction.result().shape()); // a copy that nothing uses
      }
    } else if (lowering instanceof Lowering.Intrinsic intrinsic) {
      builtins.write(instruction, intrinsic, operands);
    } else if (lowering instanceof Lowering.Call call) {
      call(instruction, call, operands);
    } else if (lowering instanceof Lowering.Scan scan) {
      scan(instruction, scan, operands.get(0), operands.get(1));
    } else if (lowering instanceof Lowering.Compare) {
      compare(instruction, operands);
    } else if (lowering instanceof Lowering.NewTally) {
      tallies.make();
    } else if (lowering instanceof Lowering.Return) {
      leave(instruction, operands);
    } else if (lowering instanceof Lowering.Close) {
      asm.load(context.placeholder());
      operands.forEach(operand -> operand.push(asm));
    } else if (lowering instanceof Lowering.Defer) {
      operands.get(1).push(asm);
      context.deferred().add(LoweredValue.save(asm, operands.get(1).shape()));
      operands.get(0).push(asm);
    } else if (lowering instanceof Lowering.Convert) {
      operands.get(0).push(asm);
    } else if (!(lowering instanceof Lowering.SkipOldValue)) {
      throw new IllegalStateException("cannot emit " + lowering);
    }
  }

  private void scan(
      Instruction instruction, Lowering.Scan scan, LoweredValue list, LoweredValue closure) {
    AbstractInsnNode after = body.code().next(instruction.node());
    Instruction next = after == null ? null : body.instruction(after);
    if (next != null
        && next.lowering() instanceof Lowering.Assign assign
        && context.isFlat(assign.property())) {
      ScanWriter.callIntoSlab(context, scan, list, closure);
      return;
    }
    ForEachFilter test = ForEachFilter.start(context, body, instruction, list, closure);
    if (test == null) {
      ScanWriter.call(context, scan, list, closure);
    } else {
      builtins.filter(test);

      list.push(asm);
    }
  }

  private void call(Instruction instruction, Lowering.Call call, List<LoweredValue> operands) {
    var arguments = new ArrayList<>(operands);
    if (call.throughClosure()) {
      arguments.addAll(0, arguments.remove(0).captured());
    }
    if (!body.inlines(instruction)) {
      HelperWriter.call(context, call.body(), converted(context, call.body(), arguments));
      return;
    }
    LoweredValue returned = inline(context, call.body(), arguments);
    if (returned != null) {
      returned.push(asm);
    }
  }

  private void compare(Instruction instruction, List<LoweredValue> operands) {

    for (LoweredValue operand : operands) {
      if (operand.shape() instanceof Edge) {
        asm.load(operand.main(), operand.position());
        asm.call(RuntimeMethod.INTRINSICS_EDGE_ID);
      } else if (operand.shape() instanceof Plain) {
        asm.load(operand.main(), context.frame());
        asm.call(RuntimeMethod.INTRINSICS_IDENTIFY);
      } else {
        operand.push(asm);
      }
    }
    controlFlow.copyOnIndexes(instruction.node());
  }

  /**
   * Emits a return as a jump to the end of the copy. It first pops what is left on the stack: ecj
   * leaves values under a return, which a jump may not do.
   */
  private void leave(Instruction instruction, List<LoweredValue> operands) {
    Frame<Value> left = body.after(instruction);
    for (int depth = left.getStackSize() - 1; depth >= 0; depth--) {
      asm.op(left.getStack(depth).getSize() == 2 ? Opcodes.POP2 : Opcodes.POP);
    }
    if (result != null) {
      operands.get(0).push(asm);
      asm.store(result.parts());
    }
    controlFlow.leave();
  }

  /** Returns what converts the top of the stack when a jump is taken, if it must change shape. */
  private @Nullable Runnable conversionBetween(AbstractInsnNode jump, AbstractInsnNode label) {
    Frame<Value> from = body.after(Objects.requireNonNull(body.instruction(jump)));
    Frame<Value> to = Objects.requireNonNull(body.frame(label));
    return topDiffers(from, to) ? () -> convertTop(from, to) : null;
  }

  private static boolean topDiffers(Frame<Value> from, Frame<Value> to) {
    int top = to.getStackSize() - 1;
    return top >= 0
        && to.getStack(top).shape().isLowered()
        && from.getStack(top).shape().getClass() != to.getStack(top).shape().getClass();
  }

  private void convertTop(Frame<Value> from, Frame<Value> to) {
    int top = to.getStackSize() - 1;
    ValueShape shape = to.getStack(top).shape();
    Conversions.convert(context, variables.take(top, from.getStack(top).shape()), shape).push(asm);
    variables.give(top, shape);
  }
}
