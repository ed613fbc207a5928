package dev.flashlang.processor.internal.race.heap;

import dev.flashlang.processor.internal.read.Code;
import dev.flashlang.processor.internal.read.Origins;
import java.util.ArrayDeque;
import java.util.HashSet;
import java.util.function.Predicate;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** Asks what an operand was computed from, within one method. */
public final class ValueOrigins {
  private ValueOrigins() {}

  /** Returns whether the result of a method called {@code name} goes into an operand of a call. */
  public static boolean comesFromCall(TracedCall call, int operand, String name) {
    return call.path().isEmpty()
        && comesFrom(
            call.caller().code(),
            call.at(),
            operand,
            at -> at instanceof MethodInsnNode source && source.name.equals(name));
  }

  /** Returns whether an instruction that passes {@code test} goes into an operand of {@code at}. */
  public static boolean comesFrom(
      Code code, AbstractInsnNode at, int operand, Predicate<AbstractInsnNode> test) {
    Origins origins = code.origins();
    var seen = new HashSet<AbstractInsnNode>();
    var waiting = new ArrayDeque<>(origins.producers(at, operand));
    while (!waiting.isEmpty()) {
      AbstractInsnNode producer = waiting.pop();
      if (test.test(producer)) {
        return true;
      }
      if (seen.add(producer)) {
        for (int i = 0; i < origins.operandCount(producer); i++) {
          waiting.addAll(origins.producers(producer, i));
        }
      }
    }
    return false;
  }
}
