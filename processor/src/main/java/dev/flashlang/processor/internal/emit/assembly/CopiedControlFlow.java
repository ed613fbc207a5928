package dev.flashlang.processor.internal.emit.assembly;

import dev.flashlang.processor.internal.read.Code;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TryCatchBlockNode;

/**
 * The labels, jumps and handlers of one copy of a user's method. Their structure is whatever the
 * user's compiler wrote, so they cannot be built from blocks. Callers name only nodes of the
 * original.
 */
public final class CopiedControlFlow {
  private final Assembler asm;
  private final MethodNode original;
  private final PathConversions conversions;
  private final Map<AbstractInsnNode, LabelNode> copies = new HashMap<>();
  private final List<Runnable> detours = new ArrayList<>();
  private final LabelNode end = new LabelNode();

  /** The code that must run when a jump is taken. */
  @FunctionalInterface
  public interface PathConversions {
    /** Returns what emits it for the way from {@code jump} to {@code label}, if there is any. */
    @Nullable Runnable between(AbstractInsnNode jump, AbstractInsnNode label);
  }

  public CopiedControlFlow(Assembler asm, MethodNode original, PathConversions conversions) {
    this.asm = asm;
    this.original = original;
    this.conversions = conversions;
  }

  /** Notes that the copy has got to a node, so that jumps to that node arrive here. */
  public void arriveAt(AbstractInsnNode node) {
    if (node instanceof LabelNode || copies.containsKey(node)) {
      asm.mark(copyOf(node));
    }
    if (node instanceof LabelNode
        && original.tryCatchBlocks.stream().anyMatch(block -> block.start.equals(node))) {
      asm.op(Opcodes.NOP); // the JVM refuses an empty range
    }
  }

  /** Copies an instruction. A jump or a switch leads to the copies of its targets. */
  public void copy(AbstractInsnNode node) {
    var targets = new HashMap<LabelNode, LabelNode>();
    Code.targets(node).forEach(label -> targets.computeIfAbsent(label, key -> target(node, label)));
    asm.append(node.clone(targets));
  }

  /** Copies a jump that compares references, for operands that are now indexes. */
  public void copyOnIndexes(AbstractInsnNode jump) {
    asm.jump(
        Condition.onIndexes(jump.getOpcode()).jumpIfTrue(),
        target(jump, ((JumpInsnNode) jump).label));
  }

  /** Emits {@code if (condition) continue} for the loop that {@code backJump} closes further on. */
  public void continueIf(Condition condition, AbstractInsnNode backJump) {
    asm.jump(condition.jumpIfTrue(), copyOf(backJump));
  }

  /** Emits the jump to the end of the copy, which replaces a return. */
  public void leave() {
    asm.jump(Opcodes.GOTO, end);
  }

  /** Ends the copy, and gives it those handlers of the original that can be reached. */
  public void finish(Predicate<AbstractInsnNode> isReached) {
    detours.forEach(Runnable::run);
    asm.mark(end);
    for (TryCatchBlockNode block : original.tryCatchBlocks) {
      if (isReached.test(block.handler)) {
        asm.method()
            .tryCatchBlocks
            .add(
                new TryCatchBlockNode(
                    copyOf(block.start), copyOf(block.end), copyOf(block.handler), block.type));
      }
    }
  }

  /** Returns where a jump goes: to its label, or first to a conversion at the end of the copy. */
  private LabelNode target(AbstractInsnNode jump, LabelNode label) {
    Runnable conversion = conversions.between(jump, label);
    if (conversion == null) {
      return copyOf(label);
    }
    var detour = new LabelNode();
    detours.add(
        () -> {
          asm.mark(detour);
          conversion.run();
          asm.jump(Opcodes.GOTO, copyOf(label));
        });
    return detour;
  }

  private LabelNode copyOf(AbstractInsnNode node) {
    return copies.computeIfAbsent(node, key -> new LabelNode());
  }
}
