package dev.flashlang.io.internal.read.input;

import dev.flashlang.io.GraphFormatException;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The numbered lines of a file, with a look ahead. */
public final class LineReader {
  private static final int SAMPLE_LINES = 1000;
  private static final int SAMPLE_CHARACTERS = 1 << 20;

  private final InputFile file;
  private final Reader reader;
  private final char[] buffer = new char[1 << 15];
  private final Deque<String> ahead = new ArrayDeque<>();
  private int position;
  private int limit;
  private long number;

  /** Starts before the first line. */
  public LineReader(InputFile file) throws IOException {
    this.file = file;
    reader = file.text(null);
  }

  /** Returns where the lines come from. */
  public InputFile file() {
    return file;
  }

  /** Returns the number of the line that was taken last. */
  public long number() {
    return number;
  }

  /** Takes a line, without its end, or returns null after the last. */
  public @Nullable String next() throws IOException {
    String line = ahead.isEmpty() ? read() : ahead.remove();
    if (line != null) {
      number++;
    }
    return line;
  }

  /** Takes lines until one is neither blank nor starts with {@code comment}, and splits it. */
  public @Nullable TextRow nextWords(String comment) throws IOException {
    for (String line = next(); line != null; line = next()) {
      TextRow row = TextRow.words(line, number);
      if (row.size() > 0 && !row.startsWith(comment)) {
        return row;
      }
    }
    return null;
  }

  /** Returns the next lines, enough to judge a file by, without taking them. */
  public List<String> sample() throws IOException {
    long characters = 0;
    for (String line : ahead) {
      characters += line.length();
    }
    while (ahead.size() < SAMPLE_LINES && characters < SAMPLE_CHARACTERS) {
      String line = read();
      if (line == null) {
        break;
      }
      ahead.add(line);
      characters += line.length();
    }
    return new ArrayList<>(ahead);
  }

  /** Returns the exception for a fault on the line that was taken last. */
  public GraphFormatException error(String reason) {
    return file.error(number, reason);
  }

  private @Nullable String read() throws IOException {
    StringBuilder begun = null;
    while (true) {
      int start = position;
      while (position < limit && buffer[position] != '\n') {
        position++;
      }
      int length = position - start;
      if (position < limit && begun == null) {
        position++;
        return new String(buffer, start, length);
      }
      begun = begun == null ? new StringBuilder() : begun;
      if (begun.length() + length > ReadLimits.LINE_LENGTH) {
        throw file.error(
            number + ahead.size() + 1,
            "the line is longer than the limit of " + ReadLimits.LINE_LENGTH + " characters");
      }
      begun.append(buffer, start, length);
      if (position < limit) {
        position++;
        return begun.toString();
      }
      position = 0;
      limit = Math.max(reader.read(buffer), 0);
      if (limit == 0) {
        return begun.isEmpty() ? null : begun.toString();
      }
    }
  }
}
