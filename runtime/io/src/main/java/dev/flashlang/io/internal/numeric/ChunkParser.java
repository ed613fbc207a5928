package dev.flashlang.io.internal.numeric;

import dev.flashlang.internal.storage.EdgeBatch;
import dev.flashlang.internal.storage.GraphBuilder;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * Parses the lines in one thread's buffer. Every line ends in a line feed, which stops each scan,
 * so no loop tests for the end. A step returns the next position, or {@link #DECLINED}.
 */
final class ChunkParser {
  private static final int DECLINED = -1;
  private static final int MAX_ID_DIGITS = 19;

  /** So many digits, and each power of ten up to the same, are exact in a {@code double}. */
  private static final int EXACT_DIGITS = 15;

  private static final double[] POWERS_OF_TEN = {
    1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
  };

  private static final VarHandle WORD =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private final byte[] text;
  private final GraphBuilder builder;
  private final AtomicReference<@Nullable RowShape> sharedShape;
  private final int wantedFields;
  private final EdgeBatch batch = new EdgeBatch(0);

  private boolean shapeKnown;
  private boolean commas;
  private boolean weighted;
  private int ignoredFields;

  // What the last step has read.
  private long id;
  private double weight;

  /**
   * Prepares for the chunks of one file.
   *
   * @param wantedFields how many fields of a row to read, or 0 for all
   */
  ChunkParser(
      byte[] text,
      GraphBuilder builder,
      AtomicReference<@Nullable RowShape> sharedShape,
      int wantedFields) {
    this.text = text;
    this.builder = builder;
    this.sharedShape = sharedShape;
    this.wantedFields = wantedFields;
  }

  /** Adds the edges in the first {@code length} bytes to the builder, or returns false. */
  boolean parse(int length) {
    int at = 0;
    while (at < length) {
      at = line(at);
      if (at == DECLINED) {
        return false;
      }
    }
    builder.addEdges(batch);
    return true;
  }

  private int line(int start) {
    int at = start;
    if (!isDigit(text[at])) {
      if (text[at] == '#' || text[at] == '%') {
        return comment(at);
      }
      at = blanks(at);
      if (text[at] == '\r' || text[at] == '\n') {
        return lineEnd(at);
      }
      if (text[start] == '\t') {
        // The general reader may take a leading tab for an empty first cell, so it must decide.
        return DECLINED;
      }
    }
    return shapeKnown || learnShape(at) ? row(at) : DECLINED;
  }

  private int row(int start) {
    int at = separator(id(start));
    long source = id;
    at = id(at);
    if (weighted) {
      at = weight(separator(at));
    }
    double given = weight;
    for (int i = 0; i < ignoredFields; i++) {
      at = weight(separator(at));
    }
    if (at == DECLINED) {
      return DECLINED;
    }
    if (weighted) {
      batch.add(builder.code(source), builder.code(id), given);
    } else {
      batch.add(builder.code(source), builder.code(id));
    }
    return text[at] == '\n' ? at + 1 : lineEnd(blanks(at));
  }

  /** Counts the fields of this thread's first row, and compares with the other threads. */
  private boolean learnShape(int start) {
    int fields = 0;
    boolean inField = false;
    for (int at = start; text[at] != '\n'; at++) {
      commas |= text[at] == ',';
      boolean wasInField = inField;
      inField = text[at] > ' ' && text[at] != ',';
      fields += inField && !wasInField ? 1 : 0;
    }
    int read = wantedFields == 0 ? fields : wantedFields;
    weighted = read == 3;
    ignoredFields = fields - read;
    shapeKnown = true;
    var own = new RowShape(fields, commas);
    RowShape other = sharedShape.compareAndExchange(null, own);
    return (read == 2 || read == 3)
        && ignoredFields >= 0
        && (other == null || (other.fields() == fields && other.commas() == commas));
  }

  /** Reads an id of up to seven digits from eight bytes at once, with no branch for each digit. */
  private int id(int at) {
    if (at == DECLINED) {
      return DECLINED;
    }
    long values = (long) WORD.get(text, at) ^ 0x3030303030303030L;
    long others = (values | (values + 0x0606060606060606L)) & 0xf0f0f0f0f0f0f0f0L;
    int digits = Long.numberOfTrailingZeros(others) >>> 3;
    if (digits == 0 || digits == Long.BYTES || ((values & 0xff) == 0 && digits > 1)) {
      return anyId(at);
    }
    long singles = values << (Long.SIZE - Byte.SIZE * digits);
    long pairs = (singles * 10 + (singles >>> 8)) & 0x00ff00ff00ff00ffL;
    long fours = (pairs * 100 + (pairs >>> 16)) & 0x0000ffff0000ffffL;
    id = (fours * 10_000 + (fours >>> 32)) & 0xffffffffL;
    return at + digits;
  }

  /** Reads any id that {@link Long#toString(long)} would spell the same way. */
  private int anyId(int start) {
    boolean negative = text[start] == '-';
    int first = negative ? start + 1 : start;
    int at = first;
    long magnitude = 0;
    while (isDigit(text[at])) {
      magnitude = magnitude * 10 + (text[at++] - '0');
    }
    id = negative ? -magnitude : magnitude;
    boolean usual =
        at > first
            && at - first <= MAX_ID_DIGITS
            && (text[first] != '0' || at - start == 1)
            && (id < 0) == negative;
    return usual ? at : DECLINED;
  }

  private int weight(int start) {
    if (start == DECLINED) {
      return DECLINED;
    }
    boolean negative = text[start] == '-';
    int first = negative ? start + 1 : start;
    int at = first;
    long mantissa = 0;
    while (isDigit(text[at])) {
      mantissa = mantissa * 10 + (text[at++] - '0');
    }
    int digits = at - first;
    int decimals = 0;
    if (text[at] == '.') {
      for (at++; isDigit(text[at]); at++, decimals++) {
        mantissa = mantissa * 10 + (text[at] - '0');
      }
    }
    if (digits + decimals == 0) {
      return DECLINED;
    }
    if (digits + decimals > EXACT_DIGITS || text[at] == 'e' || text[at] == 'E') {
      return anyWeight(start, at);
    }
    // One division of two exact numbers rounds correctly.
    double magnitude = (double) mantissa / POWERS_OF_TEN[decimals];
    weight = negative ? -magnitude : magnitude;
    return at;
  }

  private int anyWeight(int start, int exponent) {
    int at = exponent;
    if (text[at] == 'e' || text[at] == 'E') {
      at += text[at + 1] == '-' || text[at + 1] == '+' ? 2 : 1;
      if (!isDigit(text[at])) {
        return DECLINED;
      }
      while (isDigit(text[at])) {
        at++;
      }
    }
    weight = Double.parseDouble(new String(text, start, at - start, StandardCharsets.ISO_8859_1));
    return Double.isInfinite(weight) ? DECLINED : at;
  }

  private int separator(int at) {
    if (at == DECLINED) {
      return DECLINED;
    }
    if (commas) {
      return text[at] == ',' ? at + 1 : DECLINED;
    }
    if (text[at] != ' ' && text[at] != '\t') {
      return DECLINED;
    }
    return isDigit(text[at + 1]) ? at + 1 : blanks(at + 1);
  }

  private int blanks(int start) {
    int at = start;
    while (text[at] == ' ' || text[at] == '\t') {
      at++;
    }
    return at;
  }

  /** Skips a comment. A lone carriage return or a zero byte would mean another kind of file. */
  private int comment(int start) {
    int at = start;
    while (text[at] != '\n' && text[at] != '\r' && text[at] != 0) {
      at++;
    }
    return lineEnd(at);
  }

  private int lineEnd(int start) {
    int at = text[start] == '\r' ? start + 1 : start;
    return text[at] == '\n' ? at + 1 : DECLINED;
  }

  private static boolean isDigit(byte b) {
    return b >= '0' && b <= '9';
  }
}
