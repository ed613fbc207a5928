package dev.flashlang.processor.internal.read;

import java.util.HashMap;
import java.util.Map;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TryCatchBlockNode;
import org.objectweb.asm.tree.VarInsnNode;

/** The labels and jumps of the methods that this package makes up for lambdas. */
final class ControlFlowTemplates {
  private ControlFlowTemplates() {}

  /** Gives the instructions that follow a line of the user's source. */
  static void startLine(MethodNode method, int line) {
    var start = new LabelNode();
    method.instructions.add(start);
    method.instructions.add(new LineNumberNode(line, start));
  }

  /** Adds {@code try { body } catch (caught) { handler }}. Both must leave equal stacks. */
  static void tryCatch(MethodNode method, Runnable body, Type caught, Runnable handler) {
    var start = new LabelNode();
    var catching = new LabelNode();
    var end = new LabelNode();
    method.tryCatchBlocks.add(
        new TryCatchBlockNode(start, catching, catching, caught.getInternalName()));
    method.instructions.add(start);
    body.run();
    method.instructions.add(new JumpInsnNode(Opcodes.GOTO, end));
    method.instructions.add(catching);
    handler.run();
    method.instructions.add(end);
  }

  /** Returns {@code if (variable != null) throw variable}. */
  static InsnList throwIfPresent(int variable) {
    var code = new InsnList();
    var end = new LabelNode();
    code.add(new VarInsnNode(Opcodes.ALOAD, variable));
    code.add(new JumpInsnNode(Opcodes.IFNULL, end));
    code.add(new VarInsnNode(Opcodes.ALOAD, variable));
    code.add(new InsnNode(Opcodes.ATHROW));
    code.add(end);
    return code;
  }

  /**
   * Gives {@code copy} the handlers of {@code original}, and returns the labels with which to clone
   * its nodes.
   */
  static Map<LabelNode, LabelNode> copyLabelsAndHandlers(MethodNode original, MethodNode copy) {
    var labels = new HashMap<LabelNode, LabelNode>();
    for (AbstractInsnNode node : original.instructions) {
      if (node instanceof LabelNode label) {
        labels.put(label, new LabelNode());
      }
    }
    for (TryCatchBlockNode block : original.tryCatchBlocks) {
      copy.tryCatchBlocks.add(
          new TryCatchBlockNode(
              labels.get(block.start),
              labels.get(block.end),
              labels.get(block.handler),
              block.type));
    }
    return labels;
  }
}
