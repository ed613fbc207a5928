package dev.flashlang.cli.program;

import dev.flashlang.internal.text.Spelling;
import dev.flashlang.internal.text.Text;
import java.lang.invoke.MethodType;
import java.lang.reflect.Array;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * Reads the values of options. Each parser throws {@link IllegalArgumentException} with a reason.
 */
public final class OptionValues {
  private OptionValues() {}

  /** Reads an array from the items of all the texts, and any other value from the first text. */
  public static Object parse(List<String> texts, Class<?> type) {
    if (!type.isArray()) {
      return parse(texts.get(0), type);
    }
    List<String> items = texts.stream().flatMap(OptionValues::items).toList();
    Object array = Array.newInstance(type.componentType(), items.size());
    for (int i = 0; i < items.size(); i++) {
      Array.set(array, i, parse(items.get(i), type.componentType()));
    }
    return array;
  }

  private static Object parse(String text, Class<?> type) {
    if (type.isEnum()) {
      return constant(text, type);
    }
    return switch (unboxed(type)) {
      case "boolean" -> truth(text);
      case "char" -> character(text);
      case "byte" -> Byte.valueOf((byte) wholeNumber(text, Byte.MIN_VALUE, Byte.MAX_VALUE));
      case "short" -> Short.valueOf((short) wholeNumber(text, Short.MIN_VALUE, Short.MAX_VALUE));
      case "int" -> Integer.valueOf((int) wholeNumber(text, Integer.MIN_VALUE, Integer.MAX_VALUE));
      case "long" -> Long.valueOf(wholeNumber(text, Long.MIN_VALUE, Long.MAX_VALUE));
      case "float" -> Float.valueOf((float) number(text));
      case "double" -> Double.valueOf(number(text));
      default -> text;
    };
  }

  /** Splits a list at its commas. */
  public static Stream<String> items(String text) {
    return text.isEmpty() ? Stream.empty() : Stream.of(text.split(",", -1));
  }

  /** Returns the word that stands for a value, or an array's element, in the help. */
  public static String label(Class<?> type) {
    if (type.isArray()) {
      return label(type.componentType());
    }
    return switch (unboxed(type)) {
      case "byte", "short", "int", "long" -> "N";
      case "float", "double" -> "NUMBER";
      case "char" -> "CHAR";
      case "boolean" -> "true|false";
      default -> type.isEnum() ? "NAME" : "TEXT";
    };
  }

  public static long wholeNumber(String text, long least, long greatest) {
    BigInteger value;
    try {
      value = new BigInteger(text);
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException(Text.quote(text) + " is not a whole number", e);
    }
    if (value.compareTo(BigInteger.valueOf(least)) < 0) {
      throw new IllegalArgumentException(text + " is less than " + least + ", the least allowed");
    }
    if (value.compareTo(BigInteger.valueOf(greatest)) > 0) {
      throw new IllegalArgumentException(text + " is more than " + greatest + ", the most allowed");
    }
    return value.longValue();
  }

  public static double number(String text) {
    try {
      return Double.parseDouble(text.replaceFirst("(?i)^([+-]?)inf(inity)?$", "$1Infinity"));
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException(
          Text.quote(text) + " is not a number such as 0.85 or 1e-10", e);
    }
  }

  public static char character(String text) {
    if (text.length() != 1) {
      throw new IllegalArgumentException(Text.quote(text) + " is not one character");
    }
    return text.charAt(0);
  }

  /** Reads an enum's constant: {@code far-right} or {@code FAR_RIGHT}. */
  public static <T> T constant(String text, Class<T> type) {
    int position = spellings(type).indexOf(spelling(text));
    if (position < 0) {
      throw new IllegalArgumentException(
          Text.quote(text)
              + " is not "
              + choices(type)
              + "."
              + Spelling.hint(text, spellings(type)));
    }
    return type.getEnumConstants()[position];
  }

  /** Returns an enum's constants as the command line spells them. */
  public static List<String> spellings(Class<?> type) {
    return Stream.of(type.getEnumConstants())
        .map(value -> spelling(((Enum<?>) value).name()))
        .toList();
  }

  /** Returns an enum's constants as {@code a, b or c}. */
  public static String choices(Class<?> type) {
    return String.join(", ", spellings(type)).replaceFirst(", (?=[^,]*$)", " or ");
  }

  private static boolean truth(String text) {
    if (!text.equalsIgnoreCase("true") && !text.equalsIgnoreCase("false")) {
      throw new IllegalArgumentException(Text.quote(text) + " is not true or false");
    }
    return Boolean.parseBoolean(text);
  }

  private static String unboxed(Class<?> type) {
    return MethodType.methodType(type).unwrap().returnType().getName();
  }

  private static String spelling(String constant) {
    return constant.toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
