package dev.flashlang.processor.internal.check.body;

import dev.flashlang.processor.internal.check.shape.Value;
import dev.flashlang.processor.internal.read.Code;
import dev.flashlang.processor.internal.read.Unit;
import java.util.Collection;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.analysis.Frame;

/** A method, analysed for one list of arguments. Identity compares bodies. */
public final class Body {
  /** The most instructions of a helper that is copied into its caller. */
  private static final int SMALL = 120;

  /**
   * The size up to which helpers are copied into a body. It keeps kernels within HotSpot's limit.
   */
  private static final int ROOM = 500;

  private final Unit unit;
  private final Code code;
  private final List<Value> arguments;
  private final Set<AbstractInsnNode> inlined = new HashSet<>();
  private Map<AbstractInsnNode, Frame<Value>> frames = Map.of();
  private Map<AbstractInsnNode, Instruction> instructions = Map.of();
  private @Nullable Value result;
  private boolean finished;
  private boolean recursive;
  private boolean loops;
  private int size;

  /** Starts a body. Until it is finished, its result is what its method declares. */
  public Body(Unit unit, Code code, List<Value> arguments, @Nullable Value declaredResult) {
    this.unit = unit;
    this.code = code;
    this.arguments = arguments;
    this.result = declaredResult;
  }

  public Unit unit() {
    return unit;
  }

  public Code code() {
    return code;
  }

  public List<Value> arguments() {
    return arguments;
  }

  /** Returns what the body returns, or {@code null} for {@code void}. */
  public @Nullable Value result() {
    return result;
  }

  /** Returns the reachable instructions, in the order of the bytecode. */
  public Collection<Instruction> instructions() {
    return instructions.values();
  }

  /**
   * Returns the instruction at a node, unless the node never runs or an earlier instruction covers
   * it.
   */
  public @Nullable Instruction instruction(AbstractInsnNode node) {
    return instructions.get(node);
  }

  /** Returns the variables and the stack before a node, if it is reached. */
  public @Nullable Frame<Value> frame(AbstractInsnNode node) {
    return frames.get(node);
  }

  /** Returns the variables and the stack after an instruction. */
  public Frame<Value> after(Instruction instruction) {
    var frame = new Frame<>(frames.get(instruction.node()));
    instruction.applyTo(frame);
    return frame;
  }

  /** Returns, for each entry of the stack after a shuffle, the depth at which it lay before. */
  public List<Integer> sources(Instruction shuffle) {
    var frame = new Frame<>(frames.get(shuffle.node()));
    var depths = new IdentityHashMap<Value, Integer>();
    for (int depth = 0; depth < frame.getStackSize(); depth++) {
      frame.setStack(depth, Value.of(frame.getStack(depth).shape()));
      depths.put(frame.getStack(depth), depth);
    }
    shuffle.applyTo(frame);
    return IntStream.range(0, frame.getStackSize())
        .mapToObj(frame::getStack)
        .map(depths::get)
        .toList();
  }

  /** Returns the tests that a route leaves to its loop, in their order. */
  public List<AnalysedFunction> tests() {
    return instructions().stream()
        .map(
            instruction ->
                instruction.lowering() instanceof Lowering.Defer defer ? defer.test() : null)
        .filter(Objects::nonNull)
        .toList();
  }

  /**
   * Returns the instruction whose result the body returns, if all others only move values around.
   */
  public @Nullable Instruction returnedWithoutOtherWork() {
    var involved = new HashSet<AbstractInsnNode>();
    for (Instruction instruction : instructions()) {
      if (instruction.lowering() instanceof Lowering.Return) {
        involved.addAll(code.origins().producers(instruction.node(), 0));
      } else if (!(instruction.lowering() instanceof Lowering.Move)) {
        involved.add(instruction.node());
      }
    }
    return involved.size() == 1 ? instruction(involved.iterator().next()) : null;
  }

  /** Returns whether the helper that {@code instruction} calls is copied into this body. */
  public boolean inlines(Instruction instruction) {
    return inlined.contains(instruction.node());
  }

  public boolean isRecursive() {
    return recursive;
  }

  /** Returns the number of instructions, those of inlined helpers included. */
  public int size() {
    return size;
  }

  /**
   * Returns whether a throw that leaves this body follows {@code instruction}, with no jump
   * between.
   */
  public boolean leadsToThrow(Instruction instruction) {
    AbstractInsnNode at = instruction.node();
    while (at != null && Code.fallsThrough(at) && Code.targets(at).isEmpty()) {
      at = at.getNext();
    }
    return at != null && at.getOpcode() == Opcodes.ATHROW && code.method().tryCatchBlocks.isEmpty();
  }

  public boolean isFinished() {
    return finished;
  }

  public void markRecursive() {
    recursive = true;
  }

  public void finish(
      Map<AbstractInsnNode, Frame<Value>> allFrames,
      Map<AbstractInsnNode, Instruction> allInstructions,
      @Nullable Value joinedResult) {
    frames = allFrames;
    instructions = allInstructions;
    result = joinedResult;
    size =
        (int)
            instructions().stream()
                .filter(each -> !(each.lowering() instanceof Lowering.Precomputed))
                .count();
    for (Instruction instruction : instructions()) {
      loops |= code.jumpsBack(instruction.node());
      if (instruction.lowering() instanceof Lowering.Call call
          && mayInline(instruction, call.body())) {
        inlined.add(instruction.node());
        size += call.body().size;
        loops |= call.body().loops;
      }
    }
    finished = true;
  }

  /**
   * Returns whether a helper may be copied in. One with a handler may not, since catching would
   * clear the caller's operands. One with a loop needs an empty stack, or HotSpot cannot switch to
   * compiled code while the loop runs.
   */
  private boolean mayInline(Instruction instruction, Body helper) {
    boolean stackIsEmpty =
        frames.get(instruction.node()).getStackSize() == instruction.operands().size();
    return helper.finished
        && !helper.recursive
        && helper.code.method().tryCatchBlocks.isEmpty()
        && (stackIsEmpty || !helper.loops)
        && helper.size <= SMALL
        && size + helper.size <= ROOM;
  }
}
