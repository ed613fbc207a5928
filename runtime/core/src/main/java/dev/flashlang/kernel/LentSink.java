package dev.flashlang.kernel;

import dev.flashlang.Sink;
import org.jspecify.annotations.Nullable;

/** What other code gets when an operator hands it a sink. Its calls go through the engine. */
final class LentSink implements Sink {
  private final Sink sink;
  private final Frame frame;

  LentSink(Sink sink, Frame frame) {
    this.sink = sink;
    this.frame = frame;
  }

  @Override
  public void header(String... names) {
    frame.header(sink, names);
  }

  @Override
  public void row(@Nullable Object... values) {
    frame.row(sink, values);
  }
}
