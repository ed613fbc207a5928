package dev.flashlang.processor.internal.race;

import dev.flashlang.processor.internal.race.heap.HeapObject;
import dev.flashlang.processor.internal.race.heap.Invocation;
import dev.flashlang.processor.internal.race.heap.TracedCall;
import dev.flashlang.processor.internal.read.Code;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.AbstractInsnNode;

/** Questions about the order in which instructions can run. */
final class ControlFlow {
  private ControlFlow() {}

  /** Returns the instruction of {@code invocation} under which a place lies, if there is one. */
  static @Nullable AbstractInsnNode leadingTo(HeapObject.Place place, Invocation invocation) {
    if (place.invocation().equals(invocation)) {
      return place.instruction();
    }
    TracedCall call = place.invocation().call();
    return call == null
        ? null
        : leadingTo(new HeapObject.Place(call.caller(), call.at()), invocation);
  }

  /** Returns whether control can get from one instruction to another, around {@code avoided}. */
  static boolean reaches(
      AbstractInsnNode from, AbstractInsnNode to, @Nullable AbstractInsnNode avoided) {
    var seen = new HashSet<AbstractInsnNode>();
    var waiting = new ArrayDeque<>(successors(from));
    while (!waiting.isEmpty()) {
      AbstractInsnNode at = waiting.pop();
      if (!at.equals(avoided) && seen.add(at)) {
        if (at.equals(to)) {
          return true;
        }
        waiting.addAll(successors(at));
      }
    }
    return false;
  }

  private static List<AbstractInsnNode> successors(AbstractInsnNode instruction) {
    var next = new ArrayList<AbstractInsnNode>(Code.targets(instruction));
    if (Code.fallsThrough(instruction) && instruction.getNext() != null) {
      next.add(instruction.getNext());
    }
    return next;
  }
}
