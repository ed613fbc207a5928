package dev.flashlang.io.internal.read.draft;

import dev.flashlang.internal.storage.Column;
import dev.flashlang.internal.text.Text;
import dev.flashlang.io.internal.read.input.DecimalParser;
import dev.flashlang.io.internal.read.input.NumberSyntax;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One column of values. Without a declared type it keeps their text, and at the end takes the
 * narrowest type that holds them all.
 */
public final class ColumnDraft {
  private static final int SHARED_VALUES = 1 << 16;
  private static final long EXACT_IN_DOUBLE = 1L << 53;

  private final Column.@Nullable Type declared;
  private final DecimalParser decimals;
  private final Map<Object, Object> shared = new HashMap<>();
  private Column.Type type;
  private @Nullable Object[] values = new Object[0];

  ColumnDraft(Column.@Nullable Type declared, DecimalParser decimals) {
    this.declared = declared;
    this.decimals = decimals;
    type = declared == null ? Column.Type.STRING : declared;
  }

  /** Sets a row from its text. Returns what is wrong with the text, or null. */
  public @Nullable String set(int row, String text) {
    if (declared == null || declared == Column.Type.STRING) {
      put(row, text);
      return null;
    }
    String trimmed = Text.trim(text);
    Object value = convert(trimmed, declared);
    if (value != null) {
      put(row, value);
    } else if (!NumberSyntax.isMissing(trimmed)) {
      return declared.isNumber() && !declared.isWhole()
          ? decimals.fault(trimmed)
          : Text.quote(trimmed) + " is not of type " + declared;
    }
    return null;
  }

  /** Says that the values are text, whatever they look like. */
  public void setText(int row, String text) {
    put(row, declared == null ? new Quoted(text) : text);
  }

  /** Sets a row to a value of the declared type. */
  public void put(int row, Object value) {
    if (row >= values.length) {
      values = Arrays.copyOf(values, (int) Math.min(row + 16L + row / 2, Integer.MAX_VALUE - 8));
    }
    Object known = shared.get(value);
    if (known == null && shared.size() < SHARED_VALUES) {
      shared.put(value, value);
    }
    values[row] = known == null ? value : known;
  }

  Column.@Nullable Type declaredType() {
    return declared;
  }

  boolean isEmpty() {
    return values.length == 0;
  }

  Column.Type type() {
    return type;
  }

  @Nullable Object get(int row) {
    Object value = row < values.length ? values[row] : null;
    if (value == null || declared != null) {
      return value;
    }
    if (value instanceof Quoted quoted) {
      return quoted.text();
    }
    String text = (String) value;
    return type == Column.Type.STRING
        ? text
        : NumberSyntax.isMissing(text) ? null : convert(text, type);
  }

  /** Decides the type. Returns a notice if the user may have expected another. */
  @Nullable String settle(int rows) {
    if (declared != null) {
      return decimals.doubt();
    }
    int count = Math.min(rows, values.length);
    for (int row = 0; row < count; row++) {
      if (values[row] instanceof Quoted) {
        return null;
      } else if (values[row] instanceof String text) {
        decimals.observe(text);
      }
    }
    var census = new Census();
    for (int row = 0; row < count; row++) {
      if (values[row] instanceof String text && !NumberSyntax.isMissing(text)) {
        census.count(text);
      }
    }
    type = census.type();
    if (census.firstUnparsed != null && census.numbers > census.all / 2) {
      return "read as text, since " + decimals.fault(census.firstUnparsed);
    }
    return type == Column.Type.DOUBLE ? decimals.doubt() : null;
  }

  private @Nullable Object convert(String text, Column.Type wanted) {
    return switch (wanted) {
      case STRING -> text;
      case BOOLEAN ->
          switch (text.toLowerCase(Locale.ROOT)) {
            case "true", "1" -> true;
            case "false", "0" -> false;
            default -> null;
          };
      case INT, LONG -> whole(text, wanted);
      case FLOAT, DOUBLE -> real(text, wanted);
    };
  }

  private @Nullable Object whole(String text, Column.Type wanted) {
    long value = NumberSyntax.integer(text);
    if (value == NumberSyntax.NONE && !text.equals(Long.toString(Long.MIN_VALUE))) {
      double real = decimals.parse(text);
      if (real != Math.rint(real) || Math.abs(real) >= EXACT_IN_DOUBLE) {
        return null;
      }
      value = (long) real;
    }
    if (wanted == Column.Type.LONG) {
      return value;
    }
    return value == (int) value ? Integer.valueOf((int) value) : null;
  }

  private @Nullable Object real(String text, Column.Type wanted) {
    double value = decimals.parse(text);
    if (Double.isNaN(value) && !text.equalsIgnoreCase("nan")) {
      return null;
    }
    if (wanted == Column.Type.FLOAT) {
      return (float) value;
    }
    return value;
  }

  private record Quoted(String text) {}

  /** Counts the kinds of value in the column. */
  private final class Census {
    int all;
    int booleans;
    int ints;
    int longs;
    int numbers;
    boolean codes;
    @Nullable String firstUnparsed;

    void count(String text) {
      all++;
      long whole = NumberSyntax.integer(text);
      if (whole != NumberSyntax.NONE) {
        ints += whole == (int) whole ? 1 : 0;
        longs++;
        numbers++;
      } else if (text.equalsIgnoreCase("true") || text.equalsIgnoreCase("false")) {
        booleans++;
      } else if (isCode(text)) {
        codes = true;
      } else {
        double value = decimals.parse(text);
        boolean parsed = !Double.isNaN(value);
        if (isGroupedInteger(text, value)) {
          ints += value == (int) value ? 1 : 0;
          longs++;
        }
        numbers += parsed || NumberSyntax.isNumber(text) ? 1 : 0;
        firstUnparsed = parsed || firstUnparsed != null ? firstUnparsed : text;
      }
    }

    /** Returns whether all the digits of a text stand before the decimal mark, as in 1,200. */
    private static boolean isGroupedInteger(String text, double value) {
      return value == Math.rint(value)
          && Math.abs(value) < EXACT_IN_DOUBLE
          && text.replaceAll("\\D", "").equals(Long.toString((long) Math.abs(value)));
    }

    /** Postal codes and very long serial numbers would lose digits as numbers. */
    private static boolean isCode(String text) {
      return text.chars().allMatch(c -> c >= '0' && c <= '9');
    }

    Column.Type type() {
      if (all == 0 || codes || firstUnparsed != null) {
        return Column.Type.STRING;
      } else if (booleans == all) {
        return Column.Type.BOOLEAN;
      } else if (longs == all) {
        return ints == all ? Column.Type.INT : Column.Type.LONG;
      }
      return numbers == all ? Column.Type.DOUBLE : Column.Type.STRING;
    }
  }
}
