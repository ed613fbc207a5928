package dev.flashlang.processor.internal.check.analysis;

import dev.flashlang.processor.internal.link.Boxes;
import dev.flashlang.processor.internal.read.Code;
import dev.flashlang.processor.internal.read.Origins;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/**
 * The way from an aggregator's call to the field that gets its result.
 *
 * @param conversions what Java does to the result on the way
 * @param leavesCopy whether a copy of the result, which nothing uses, stays on the stack. Compilers
 *     leave one where a lambda's body is an assignment, as javac does if that holds a pattern
 */
record AggregatorAssignment(
    List<AbstractInsnNode> conversions, FieldInsnNode store, boolean leavesCopy) {
  /** Returns the assignment that alone uses the result of {@code call}, if there is one. */
  static @Nullable AggregatorAssignment of(Code code, MethodInsnNode call) {
    var conversions = new ArrayList<AbstractInsnNode>();
    AbstractInsnNode producer = call;
    AbstractInsnNode next = code.next(call);
    while (next != null && converts(next)) {
      conversions.add(next);
      producer = next.getOpcode() == Opcodes.CHECKCAST ? producer : next;
      next = code.next(next);
    }
    boolean copies =
        next != null && (next.getOpcode() == Opcodes.DUP_X1 || next.getOpcode() == Opcodes.DUP2_X1);
    return (copies ? code.next(next) : next) instanceof FieldInsnNode store
            && store.getOpcode() == Opcodes.PUTFIELD
            && code.origins().uses(producer).equals(List.of(new Origins.Use(store, 1)))
        ? new AggregatorAssignment(List.copyOf(conversions), store, copies)
        : null;
  }

  /** Returns the field whose old value is combined with the result of {@code call}, as by -=. */
  static @Nullable String updatedField(Code code, MethodInsnNode call) {
    Set<AbstractInsnNode> afterCall = dependents(code, call, call);
    for (AbstractInsnNode node : code.instructions()) {
      if (node.getOpcode() == Opcodes.GETFIELD
          && node instanceof FieldInsnNode read
          && dependents(code, read, call).stream()
              .anyMatch(at -> afterCall.contains(at) && assigns(at, read))) {
        return read.name;
      }
    }
    return null;
  }

  /** Returns the instructions to which a value contributes, other than through {@code barrier}. */
  private static Set<AbstractInsnNode> dependents(
      Code code, AbstractInsnNode producer, AbstractInsnNode barrier) {
    var found = new HashSet<AbstractInsnNode>();
    var waiting = new ArrayDeque<>(List.of(producer));
    while (!waiting.isEmpty()) {
      for (Origins.Use use : code.origins().uses(waiting.pop())) {
        if (!use.consumer().equals(barrier) && found.add(use.consumer())) {
          waiting.add(use.consumer());
        }
      }
    }
    return found;
  }

  private static boolean assigns(AbstractInsnNode node, FieldInsnNode read) {
    return node.getOpcode() == Opcodes.PUTFIELD
        && node instanceof FieldInsnNode store
        && store.owner.equals(read.owner)
        && store.name.equals(read.name);
  }

  private static boolean converts(AbstractInsnNode node) {
    int opcode = node.getOpcode();
    return (opcode >= Opcodes.I2L && opcode <= Opcodes.I2S)
        || opcode == Opcodes.CHECKCAST
        || Boxes.boxedBy(node) != null
        || Boxes.unboxes(node);
  }
}
