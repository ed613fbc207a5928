package dev.flashlang.cli.program;

import dev.flashlang.Sink;
import java.util.Locale;
import java.util.Optional;

/**
 * A parameter of {@code run} after the graph.
 *
 * @param isVertex whether it is marked {@code @VertexId}
 * @param fallback the text of its {@code @Default}
 */
public record RunParameter(
    String name, Class<?> type, String doc, boolean isVertex, Optional<String> fallback) {
  /** Returns the option: {@code --max-rounds} for {@code maxRounds}. */
  public String option() {
    String words = "(?<=[\\p{Ll}\\d])(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll})|_";
    return "--" + name.replaceAll(words, "-").toLowerCase(Locale.ROOT);
  }

  /** Returns whether this is the program's output, and no option. */
  public boolean isSink() {
    return type == Sink.class;
  }

  /** Without a default, a {@code boolean} is false, a box is null, and any other must be given. */
  public boolean isRequired() {
    boolean isBox =
        type == Boolean.class || type == Character.class || Number.class.isAssignableFrom(type);
    return fallback.isEmpty() && type != boolean.class && !isBox;
  }
}
