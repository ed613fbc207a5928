package dev.flashlang.processor.internal.race;

import dev.flashlang.processor.internal.race.heap.Call;
import dev.flashlang.processor.internal.race.heap.HeapObject;
import dev.flashlang.processor.internal.race.heap.Invocation;
import dev.flashlang.processor.internal.read.Code;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.AbstractInsnNode;

/** Tells whether an object that an operator makes may go into more than one message. */
final class RepeatedMessages {
  private RepeatedMessages() {}

  /** Returns whether {@code send} can run twice without the object being made anew in between. */
  static boolean isSentInLoop(HeapObject.Place origin, Call send) {
    var place = new HeapObject.Place(send.caller(), send.at());
    while (place.invocation().context().isInOperator()) {
      Invocation invocation = place.invocation();
      AbstractInsnNode making = leadingTo(origin, invocation);
      if (reaches(place.instruction(), place.instruction(), making)) {
        return true;
      }
      if (making != null) {
        return false;
      }
      if (invocation.repeats()) {
        return true;
      }
      Call call = Objects.requireNonNull(invocation.call());
      place = new HeapObject.Place(call.caller(), call.at());
    }
    return false;
  }

  /** Returns whether one object can pass both {@code send} and {@code other}, in either order. */
  static boolean passesBoth(HeapObject.Place origin, Call send, HeapObject.Place other) {
    var sending = new HeapObject.Place(send.caller(), send.at());
    for (Invocation above = send.caller(); above != null; above = above.caller()) {
      AbstractInsnNode second = leadingTo(other, above);
      if (second != null) {
        AbstractInsnNode first = Objects.requireNonNull(leadingTo(sending, above));
        AbstractInsnNode making = leadingTo(origin, above);
        return !first.equals(second)
            && (reaches(first, second, making) || reaches(second, first, making));
      }
    }
    return false;
  }

  /** Returns the instruction of {@code invocation} under which a place lies, if there is one. */
  private static @Nullable AbstractInsnNode leadingTo(
      HeapObject.Place place, Invocation invocation) {
    if (place.invocation().equals(invocation)) {
      return place.instruction();
    }
    Call call = place.invocation().call();
    return call == null
        ? null
        : leadingTo(new HeapObject.Place(call.caller(), call.at()), invocation);
  }

  /** Returns whether control can get from one instruction to another, around {@code avoided}. */
  private static boolean reaches(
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
