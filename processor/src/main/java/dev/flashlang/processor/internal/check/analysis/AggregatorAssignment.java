package dev.flashlang.processor.internal.check.analysis;

import dev.flashlang.processor.internal.check.body.Aggregator;
import dev.flashlang.processor.internal.link.Boxes;
import dev.flashlang.processor.internal.read.ApiNames;
import dev.flashlang.processor.internal.read.Code;
import dev.flashlang.processor.internal.read.Origins;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * The way from an aggregator's call to the field that gets its result.
 *
 * @param conversions what Java does to the result on the way
 * @param leavesCopy whether a copy of the result, which nothing uses, stays on the stack. Compilers
 *     leave one where a lambda's body is an assignment, as javac does if that holds a pattern
 * @param compound how it reads the old value, if it is an assignment such as {@code +=}
 */
record AggregatorAssignment(
    List<AbstractInsnNode> conversions,
    FieldInsnNode store,
    boolean leavesCopy,
    @Nullable Compound compound) {
  /**
   * The parts of a compound assignment.
   *
   * @param read the read of the old value
   * @param converted the last instruction that converts that value, or else the read
   */
  record Compound(Aggregator aggregator, FieldInsnNode read, AbstractInsnNode converted) {}

  /** Returns the assignment that alone uses the result of {@code call}, if there is one. */
  static @Nullable AggregatorAssignment of(Code code, MethodInsnNode call) {
    var conversions = new ArrayList<AbstractInsnNode>();
    AbstractInsnNode last = skipConversions(code, call, conversions);
    AbstractInsnNode operator = code.next(last);
    Compound compound = operator == null ? null : compound(code, call, operator);
    if (compound != null) {
      last = skipConversions(code, Objects.requireNonNull(operator), conversions);
    }
    AbstractInsnNode next = code.next(last);
    boolean copies =
        next != null && (next.getOpcode() == Opcodes.DUP_X1 || next.getOpcode() == Opcodes.DUP2_X1);
    return (copies ? code.next(next) : next) instanceof FieldInsnNode store
            && store.getOpcode() == Opcodes.PUTFIELD
            && code.origins().uses(beforeCasts(last)).equals(List.of(new Origins.Use(store, 1)))
            && (compound == null || assigns(store, compound.read()))
        ? new AggregatorAssignment(List.copyOf(conversions), store, copies, compound)
        : null;
  }

  /**
   * Returns the compound assignment of an aggregator whose old value {@code read} reads, if any.
   */
  static @Nullable Compound reading(Code code, AbstractInsnNode read) {
    if (!hasOwnerTwice(code, read)) {
      return null;
    }
    return code.instructions().stream()
        .filter(node -> ApiNames.calls(node, ApiNames.AGGREGATES))
        .map(call -> of(code, (MethodInsnNode) call))
        .map(assignment -> assignment == null ? null : assignment.compound())
        .filter(compound -> compound != null && compound.read().equals(read))
        .findAny()
        .orElse(null);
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

  /** Recognises {@code dup, getfield, conversions, ..., call, conversions, operator}. */
  private static @Nullable Compound compound(
      Code code, MethodInsnNode call, AbstractInsnNode operator) {
    Aggregator aggregator = Aggregator.ofCompound(spelling(operator.getOpcode()), call.name);
    if (aggregator == null) {
      return null;
    }
    AbstractInsnNode old = code.origins().sole(operator, 0);
    while (old != null && converts(old)) {
      old = code.origins().sole(old, 0);
    }
    return old instanceof FieldInsnNode read
            && read.getOpcode() == Opcodes.GETFIELD
            && hasOwnerTwice(code, read)
        ? new Compound(aggregator, read, skipConversions(code, read, new ArrayList<>()))
        : null;
  }

  private static String spelling(int opcode) {
    return switch (opcode) {
      case Opcodes.IADD, Opcodes.LADD, Opcodes.FADD, Opcodes.DADD -> "+=";
      case Opcodes.ISUB, Opcodes.LSUB, Opcodes.FSUB, Opcodes.DSUB -> "-=";
      case Opcodes.IAND, Opcodes.LAND -> "&=";
      case Opcodes.IOR, Opcodes.LOR -> "|=";
      default -> "";
    };
  }

  /** Returns whether the owner of a read is on the stack twice, by a copy or from one variable. */
  private static boolean hasOwnerTwice(Code code, AbstractInsnNode read) {
    AbstractInsnNode second = previous(code, read);
    if (second instanceof VarInsnNode load && load.getOpcode() == Opcodes.ALOAD) {
      return previous(code, load) instanceof VarInsnNode first
          && first.getOpcode() == Opcodes.ALOAD
          && first.var == load.var;
    }
    return second != null && second.getOpcode() == Opcodes.DUP;
  }

  /** Returns the instruction before {@code node}, unless control can also come from elsewhere. */
  private static @Nullable AbstractInsnNode previous(Code code, AbstractInsnNode node) {
    AbstractInsnNode before = node.getPrevious();
    while (before != null && before.getOpcode() < 0) {
      before = before.getPrevious();
    }
    return before != null && node.equals(code.next(before)) ? before : null;
  }

  /**
   * Collects the conversions straight after {@code node}, and returns the last, or else the node.
   */
  private static AbstractInsnNode skipConversions(
      Code code, AbstractInsnNode node, List<AbstractInsnNode> conversions) {
    AbstractInsnNode last = node;
    for (var next = code.next(last); next != null && converts(next); next = code.next(last)) {
      conversions.add(next);
      last = next;
    }
    return last;
  }

  /** Returns the instruction that made the value which {@code node} leaves. A cast makes none. */
  private static AbstractInsnNode beforeCasts(AbstractInsnNode node) {
    AbstractInsnNode at = node;
    while (at.getOpcode() == Opcodes.CHECKCAST || at.getOpcode() < 0) {
      at = at.getPrevious();
    }
    return at;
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
