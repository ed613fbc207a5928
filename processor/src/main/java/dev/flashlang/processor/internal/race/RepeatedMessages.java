package dev.flashlang.processor.internal.race;

import dev.flashlang.processor.internal.race.heap.HeapObject;
import dev.flashlang.processor.internal.race.heap.Invocation;
import dev.flashlang.processor.internal.race.heap.TracedCall;
import java.util.Objects;
import org.objectweb.asm.tree.AbstractInsnNode;

/** Tells whether an object that an operator makes may go into more than one message. */
final class RepeatedMessages {
  private RepeatedMessages() {}

  /** Returns whether {@code send} can run twice without the object being made anew in between. */
  static boolean isSentInLoop(HeapObject.Place origin, TracedCall send) {
    var place = new HeapObject.Place(send.caller(), send.at());
    while (place.invocation().context().isInOperator()) {
      Invocation invocation = place.invocation();
      AbstractInsnNode making = ControlFlow.leadingTo(origin, invocation);
      if (ControlFlow.reaches(place.instruction(), place.instruction(), making)) {
        return true;
      }
      if (making != null) {
        return false;
      }
      if (invocation.repeats()) {
        return true;
      }
      TracedCall call = Objects.requireNonNull(invocation.call());
      place = new HeapObject.Place(call.caller(), call.at());
    }
    return false;
  }

  /** Returns whether one object can pass both {@code send} and {@code other}, in either order. */
  static boolean passesBoth(HeapObject.Place origin, TracedCall send, HeapObject.Place other) {
    var sending = new HeapObject.Place(send.caller(), send.at());
    for (Invocation above = send.caller(); above != null; above = above.caller()) {
      AbstractInsnNode second = ControlFlow.leadingTo(other, above);
      if (second != null) {
        AbstractInsnNode first = Objects.requireNonNull(ControlFlow.leadingTo(sending, above));
        AbstractInsnNode making = ControlFlow.leadingTo(origin, above);
        return !first.equals(second)
            && (ControlFlow.reaches(first, second, making)
                || ControlFlow.reaches(second, first, making));
      }
    }
    return false;
  }
}
