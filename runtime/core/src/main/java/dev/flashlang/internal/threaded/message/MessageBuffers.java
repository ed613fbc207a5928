package dev.flashlang.internal.threaded.message;

import dev.flashlang.kernel.Frame;
import java.util.Arrays;

/** The logs of one run, which all of its kernels use in turn. */
public final class MessageBuffers {
  private final Inbox[] inboxes;

  /** Makes room for kernels of up to {@code messages} messages, and for what they reach. */
  public MessageBuffers(int messages) {
    inboxes = new Inbox[messages + 1];
    Arrays.setAll(inboxes, unused -> new Inbox());
  }

  /** Makes room for the logs of {@code workers}, before any of them starts. */
  public void reserve(int workers) {
    for (Inbox inbox : inboxes) {
      inbox.reserve(workers);
    }
  }

  /** Makes a worker's logs: one for each message, then the one for what a scatter reached. */
  public MessageLog[] addWorker(int slot, Frame frame) {
    var logs = new MessageLog[inboxes.length];
    for (int position = 0; position < logs.length; position++) {
      logs[position] = new MessageLog(frame, logs);
      inboxes[position].addLog(slot, logs[position]);
    }
    return logs;
  }

  Inbox inbox(int position) {
    return inboxes[position];
  }

  int reachedPosition() {
    return inboxes.length - 1;
  }
}
