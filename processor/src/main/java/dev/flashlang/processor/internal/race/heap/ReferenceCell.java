package dev.flashlang.processor.internal.race.heap;

import java.util.LinkedHashSet;
import java.util.Set;

/** A field, a parameter or a result. It only grows, and each time its readers are traced again. */
public final class ReferenceCell {
  private final Set<Invocation> readers = new LinkedHashSet<>();
  private References content = References.NONE;

  /** Returns what is known so far. */
  public References read(Invocation reader) {
    readers.add(reader);
    return content;
  }

  /** Returns the content, once tracing has ended. */
  References content() {
    return content;
  }

  public void add(References more) {
    References grown = content.plus(more);
    if (!grown.equals(content)) {
      content = grown;
      wakeReaders();
    }
  }

  boolean isEmpty() {
    return content.isEmpty();
  }

  void wakeReaders() {
    readers.forEach(Invocation::traceAgain);
  }
}
