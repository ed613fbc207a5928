package dev.flashlang.processor.internal.check.analysis;

import dev.flashlang.processor.internal.check.body.Body;
import dev.flashlang.processor.internal.check.body.Instruction;
import dev.flashlang.processor.internal.check.body.Lowering;
import dev.flashlang.processor.internal.check.body.OperandInterpreter;
import dev.flashlang.processor.internal.check.shape.ShapeJoins;
import dev.flashlang.processor.internal.check.shape.Shapes;
import dev.flashlang.processor.internal.check.shape.Value;
import dev.flashlang.processor.internal.check.shape.ValueShape.Conflict;
import dev.flashlang.processor.internal.check.shape.ValueShape.Null;
import dev.flashlang.processor.internal.check.shape.ValueShape.Plain;
import dev.flashlang.processor.internal.read.Code;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.TryCatchBlockNode;
import org.objectweb.asm.tree.analysis.Frame;

/**
 * Finds the shape of every value in one body, by carrying values along its paths until nothing
 * changes. Unlike ASM's analyzer it joins only where paths meet, and lets one {@link Instruction}
 * cover several nodes of the bytecode.
 */
final class ShapeAnalysis {
  private final Body body;
  private final Code code;
  private final Shapes shapes;
  private final InstructionClassifier classifier;
  private final Map<AbstractInsnNode, Frame<Value>> frames = new HashMap<>();
  private final SortedMap<Integer, Instruction> instructions = new TreeMap<>();
  private final BitSet waiting = new BitSet();

  ShapeAnalysis(Body body, Shapes shapes, InstructionClassifier classifier) {
    this.body = body;
    this.code = body.code();
    this.shapes = shapes;
    this.classifier = classifier;
  }

  /** Analyses the body, and finishes it. */
  void run() {
    InsnList nodes = code.method().instructions;
    flowTo(nodes.getFirst(), entry());
    for (int at = waiting.nextSetBit(0); at >= 0; at = waiting.nextSetBit(0)) {
      waiting.clear(at);
      visit(nodes.get(at));
    }
    Value result = result();
    var ordered = new LinkedHashMap<AbstractInsnNode, Instruction>();
    for (Instruction instruction : instructions.values()) {
      boolean returns = result != null && instruction.lowering() instanceof Lowering.Return;
      ordered.put(
          instruction.node(),
          returns ? classifier.returning(instruction, result.shape()) : instruction);
    }
    boolean usable = result == null || !InstructionClassifier.staysInItsBody(result.shape());
    body.finish(frames, ordered, usable ? result : Value.of(new Null()));
  }

  private Frame<Value> entry() {
    // One spare slot, since a lowered instruction may leave a wider result than the original.
    var frame = new Frame<Value>(code.method().maxLocals, code.method().maxStack + 1);
    for (int slot = 0; slot < frame.getLocals(); slot++) {
      frame.setLocal(slot, OperandInterpreter.UNSET);
    }
    int slot = 0;
    for (Value argument : body.arguments()) {
      frame.setLocal(slot, argument);
      slot += argument.getSize();
    }
    frame.setReturn(body.result());
    return frame;
  }

  private void visit(AbstractInsnNode node) {
    var frame = new Frame<>(frames.get(node));
    if (node.getOpcode() < 0) {
      flowTo(node.getNext(), frame);
      return;
    }
    flowToHandlers(node, frame);
    Conflict conflict = clearConflicts(frame);
    Instruction instruction = classifier.classify(node, frame);
    instruction.applyTo(frame);
    flowToHandlers(node, frame);
    instructions.put(
        code.indexOf(node),
        conflict == null ? instruction : classifier.mixed(instruction, conflict));
    Code.targets(node).forEach(label -> flowTo(label, frame));
    if (Code.fallsThrough(node)) {
      flowTo(instruction.last().getNext(), frame);
    }
  }

  /**
   * Returns a conflict on the stack, if there is one. It is replaced by {@code null}, which fits
   * anywhere, so that later instructions do not report it again.
   */
  private static @Nullable Conflict clearConflicts(Frame<Value> frame) {
    Conflict found = null;
    for (int i = 0; i < frame.getStackSize(); i++) {
      if (frame.getStack(i).shape() instanceof Conflict conflict) {
        found = conflict;
        frame.setStack(i, Value.of(new Null()));
      }
    }
    return found;
  }

  private void flowToHandlers(AbstractInsnNode node, Frame<Value> frame) {
    int index = code.indexOf(node);
    for (TryCatchBlockNode block : code.method().tryCatchBlocks) {
      if (code.indexOf(block.start) < index && index < code.indexOf(block.end)) {
        var caught = new Frame<>(frame);
        caught.clearStack();
        caught.push(Value.of(Plain.of(Type.getType(Throwable.class))));
        flowTo(block.handler, caught);
      }
    }
  }

  private void flowTo(AbstractInsnNode target, Frame<Value> arriving) {
    Frame<Value> known = frames.get(target);
    if (known == null || !code.isJumpTarget(target)) {
      frames.put(target, new Frame<>(arriving));
    } else if (!joinInto(known, arriving)) {
      return;
    }
    waiting.set(code.indexOf(target));
  }

  /** Returns whether {@code known} has changed. Only the top of the stack may be converted. */
  private static boolean joinInto(Frame<Value> known, Frame<Value> arriving) {
    boolean changed = false;
    for (int i = 0; i < known.getLocals(); i++) {
      Value joined = ShapeJoins.join(known.getLocal(i), arriving.getLocal(i), false);
      changed |= !joined.equals(known.getLocal(i));
      known.setLocal(i, joined);
    }
    for (int i = 0; i < known.getStackSize(); i++) {
      boolean top = i == known.getStackSize() - 1;
      Value joined = ShapeJoins.join(known.getStack(i), arriving.getStack(i), top);
      changed |= !joined.equals(known.getStack(i));
      known.setStack(i, joined);
    }
    return changed;
  }

  /**
   * Returns the join of all returned values. A recursive body keeps its declared result, since its
   * own calls were analysed with that.
   */
  private @Nullable Value result() {
    if (body.result() == null || body.isRecursive()) {
      return body.result();
    }
    Value joined =
        instructions.values().stream()
            .filter(instruction -> instruction.lowering() instanceof Lowering.Return)
            .map(instruction -> instruction.operands().get(0))
            .reduce((one, other) -> ShapeJoins.join(one, other, true))
            .orElse(body.result());
    return shapes.passed(joined, code.returnType());
  }
}
