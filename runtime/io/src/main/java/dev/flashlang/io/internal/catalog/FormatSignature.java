package dev.flashlang.io.internal.catalog;

import dev.flashlang.io.internal.read.input.GraphInput;
import java.io.IOException;
import java.util.List;
import java.util.function.Predicate;

/** How the content of a file shows its format. */
public record FormatSignature(Level level, Test test) {
  /** For a format of lines that is known only by the name of its file. */
  static final FormatSignature NONE = new FormatSignature(Level.LINES, input -> false);

  /** What a test looks at. The levels are tried in this order, since lines use up the bytes. */
  public enum Level {
    /** The first bytes of a binary file. */
    BYTES,
    /** The first characters of a text that is not read by lines. */
    CHARACTERS,
    /** The first lines. */
    LINES
  }

  /** Tells whether a file is of the format, and leaves all of it for the reader. */
  @FunctionalInterface
  public interface Test {
    boolean matches(GraphInput input) throws IOException;
  }

  static FormatSignature inBytes(Predicate<byte[]> test) {
    return new FormatSignature(Level.BYTES, input -> test.test(input.file().head()));
  }

  static FormatSignature inCharacters(Predicate<String> test) {
    return new FormatSignature(Level.CHARACTERS, input -> test.test(input.file().opening()));
  }

  static FormatSignature inLines(Predicate<List<String>> test) {
    return new FormatSignature(Level.LINES, input -> test.test(input.lines().sample()));
  }
}
