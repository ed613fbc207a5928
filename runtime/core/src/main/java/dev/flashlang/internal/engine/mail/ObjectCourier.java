package dev.flashlang.internal.engine.mail;

import dev.flashlang.internal.engine.aggregate.ObjectFold;
import dev.flashlang.internal.engine.aggregate.Reached;
import dev.flashlang.internal.engine.column.Columns;
import dev.flashlang.kernel.Frame;
import dev.flashlang.kernel.Message;
import dev.flashlang.kernel.Program;
import org.jspecify.annotations.Nullable;

/** Delivers objects. Folding them runs the user's code, so a failure names its target. */
final class ObjectCourier extends Courier {
  private final ObjectFold fold;
  private final Address address;
  private final boolean toVertices;

  /** By target, and all null between deliveries. */
  private @Nullable Object[] states = new Object[0];

  ObjectCourier(Message message, Address address, Program.Combiners combiners, boolean toVertices) {
    fold = new ObjectFold(message, combiners);
    this.address = address;
    this.toVertices = toVertices;
  }

  @Override
  boolean isOrdered() {
    return true;
  }

  @Override
  boolean absorbs() {
    return true;
  }

  @Override
  void reserve(int limit, boolean absorbing) {
    if (states.length < limit) {
      states = new Object[limit];
    }
  }

  @Override
  void absorb(Inbox inbox, int bucket, Frame frame) {
    Reached reached = inbox.reached();
    inbox.replay(
        bucket,
        (entries, objects, from, to) -> {
          for (int i = from; i < to; i++) {
            int target = (int) (entries[i] >>> 32);
            enter(target, frame);
            states[target] =
                reached.mark(target) == 0
                    ? fold.start(objects[i], frame)
                    : fold.add(states[target], objects[i], frame);
            objects[i] = null;
          }
        });
    frame.failedAt(-1);
  }

  @Override
  void deliver(Inbox inbox, int bucket, Frame frame, boolean absorbed) {
    absorb(inbox, bucket, frame);
    Object column = address.column(frame);
    for (int target : inbox.targets(bucket)) {
      enter(target, frame);
      Columns.set(column, target, fold.finish(states[target], frame));
      states[target] = null;
    }
    frame.failedAt(-1);
  }

  @Override
  void fold(long[] entries, @Nullable Object[] objects, int size, Frame frame) {
    Object state = fold.start(objects[0], frame);
    objects[0] = null;
    for (int i = 1; i < size; i++) {
      state = fold.add(state, objects[i], frame);
      objects[i] = null;
    }
    Columns.set(address.own(frame), (int) (entries[0] >>> 32), fold.finish(state, frame));
  }

  /** Names the vertex in advance, in case the user's code throws. */
  private void enter(int target, Frame frame) {
    frame.poll();
    frame.failedAt(toVertices ? target : -1);
  }
}
