package dev.flashlang.processor.internal.check.rule;

import dev.flashlang.processor.internal.diagnostic.Finding;
import dev.flashlang.processor.internal.diagnostic.Problem;
import dev.flashlang.processor.internal.diagnostic.Site;
import dev.flashlang.processor.internal.read.ApiNames;
import dev.flashlang.processor.internal.read.Code;
import dev.flashlang.processor.internal.read.Operator;
import dev.flashlang.processor.internal.read.PropertyField;
import dev.flashlang.processor.internal.read.Unit;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.TypeInsnNode;

/** Code that compiles, but hardly does what its author meant. */
public final class Warnings {
  private static final Set<String> WITHOUT_EFFECT = Set.of("filter", "order", "limit");

  private Warnings() {}

  /** Reports the runtime properties that are read but never written. */
  public static void checkProperties(Unit unit, Consumer<Finding> findings) {
    var read = new TreeSet<PropertyField>();
    var written = new HashSet<PropertyField>();
    for (Code code : unit.methods()) {
      for (AbstractInsnNode node : code.instructions()) {
        PropertyField property = node instanceof FieldInsnNode field ? unit.property(field) : null;
        if (property != null && !property.isStatic()) {
          (node.getOpcode() == Opcodes.GETFIELD ? read : written).add(property);
        }
      }
    }
    read.removeAll(written);
    for (PropertyField property : read) {
      var site =
          new Site(unit.owners().get(property.owner()), "", 0, Site.Focus.FIELD, property.name());
      findings.accept(Finding.of(Problem.NEVER_WRITTEN, site, property.name()));
    }
  }

  /** Reports discarded sets and comparisons of stale snapshots. */
  static void checkDriver(Unit unit, Code code, Consumer<Finding> findings) {
    List<AbstractInsnNode> instructions = code.instructions();
    List<Integer> writes =
        instructions.stream().filter(Operator.Kind::isWriting).map(code::indexOf).toList();
    for (AbstractInsnNode node : instructions) {
      int opcode = node.getOpcode();
      if (node instanceof MethodInsnNode call && isDiscarded(code, call)) {
        findings.accept(Finding.of(Problem.DISCARDED_RESULT, code.site(call), call.name));
      } else if ((opcode == Opcodes.IF_ACMPEQ || opcode == Opcodes.IF_ACMPNE)
          && !writes.isEmpty()
          && isStale(unit, code, node, writes)) {
        findings.accept(Finding.of(Problem.STALE_COMPARISON, code.site(node)));
      }
    }
  }

  /**
   * Returns whether the result of an operator without effects is dropped. A lambda of just that
   * call does not count: tests write those to expect an exception.
   */
  private static boolean isDiscarded(Code code, MethodInsnNode call) {
    if (!call.owner.equals(ApiNames.VERTEX_SET) || !WITHOUT_EFFECT.contains(call.name)) {
      return false;
    }
    AbstractInsnNode next = code.next(call);
    if (next == null || next.getOpcode() != Opcodes.POP) {
      return false;
    }
    AbstractInsnNode after = code.next(next);
    return !(code.isSynthetic() && after != null && after.getOpcode() == Opcodes.RETURN);
  }

  private static boolean isStale(
      Unit unit, Code code, AbstractInsnNode comparison, List<Integer> writes) {
    for (int left : snapshots(unit, code, comparison, 0)) {
      for (int right : snapshots(unit, code, comparison, 1)) {
        if (writes.stream().anyMatch(write -> (left < write) != (right < write))) {
          return true;
        }
      }
    }
    return false;
  }

  /** Returns the positions of the calls that may have made an operand, where it is a snapshot. */
  private static List<Integer> snapshots(
      Unit unit, Code code, AbstractInsnNode comparison, int operand) {
    return code.origins().producers(comparison, operand).stream()
        .filter(MethodInsnNode.class::isInstance)
        .filter(
            call ->
                ((MethodInsnNode) call).desc.endsWith(")L" + ApiNames.VERTEX + ";")
                    || (code.next(call) instanceof TypeInsnNode cast
                        && cast.getOpcode() == Opcodes.CHECKCAST
                        && unit.hasProperties(cast.desc)))
        .map(code::indexOf)
        .toList();
  }
}
