package dev.flashlang.processor.internal.javac;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** The types whose values can be written as text: in a graph file, a default or an option. */
final class TextType {
  private static final Map<String, TypeKind> BOXES =
      Map.of(
          "java.lang.Boolean", TypeKind.BOOLEAN,
          "java.lang.Byte", TypeKind.BYTE,
          "java.lang.Short", TypeKind.SHORT,
          "java.lang.Character", TypeKind.CHAR,
          "java.lang.Integer", TypeKind.INT,
          "java.lang.Long", TypeKind.LONG,
          "java.lang.Float", TypeKind.FLOAT,
          "java.lang.Double", TypeKind.DOUBLE);

  private TextType() {}

  /** Returns whether a graph's column can be read as {@code type}. */
  static boolean isColumn(TypeMirror type) {
    return unboxed(type).isPrimitive() || ApiElements.is(type, ApiElements.STRING);
  }

  /** Returns whether the command line can give a value of {@code type}. */
  static boolean isOption(TypeMirror type) {
    TypeMirror element = elementOf(type);
    return isColumn(element) || enumOf(element).isPresent();
  }

  /** Returns whether {@code type} is {@code long} or {@code long[]}. */
  static boolean holdsIds(TypeMirror type) {
    return elementOf(type).getKind() == TypeKind.LONG;
  }

  /** Returns whether {@code text} spells a value. An array's elements are split at commas. */
  static boolean parses(String text, TypeMirror type) {
    if (type.getKind() == TypeKind.ARRAY) {
      return text.isEmpty()
          || Stream.of(text.split(",", -1)).allMatch(part -> parses(part, elementOf(type)));
    }
    Optional<TypeElement> enumeration = enumOf(type);
    if (enumeration.isPresent()) {
      return constantsOf(enumeration.get()).contains(spelling(text));
    }
    try {
      return switch (unboxed(type)) {
        case BOOLEAN -> text.equals("true") || text.equals("false");
        case CHAR -> text.length() == 1;
        case BYTE -> Long.parseLong(text) == (byte) Long.parseLong(text);
        case SHORT -> Long.parseLong(text) == (short) Long.parseLong(text);
        case INT -> Long.parseLong(text) == (int) Long.parseLong(text);
        case LONG -> {
          Long.parseLong(text);
          yield true;
        }
        case FLOAT, DOUBLE -> {
          Double.parseDouble(text);
          yield true;
        }
        default -> true;
      };
    } catch (NumberFormatException e) {
      return false;
    }
  }

  /** Describes the texts that {@link #parses} accepts. */
  static String expected(TypeMirror type) {
    if (type.getKind() == TypeKind.ARRAY) {
      return "a list with commas and no spaces, each item " + expected(elementOf(type));
    }
    return switch (unboxed(type)) {
      case BOOLEAN -> "true or false";
      case CHAR -> "one character";
      case BYTE -> wholeNumber(Byte.MIN_VALUE, Byte.MAX_VALUE);
      case SHORT -> wholeNumber(Short.MIN_VALUE, Short.MAX_VALUE);
      case INT -> wholeNumber(Integer.MIN_VALUE, Integer.MAX_VALUE);
      case LONG -> wholeNumber(Long.MIN_VALUE, Long.MAX_VALUE);
      case FLOAT, DOUBLE -> "a number such as 0.85, 1e-10 or Infinity";
      default -> "one of " + String.join(", ", constantsOf(enumOf(type).orElseThrow()));
    };
  }

  private static String wholeNumber(long least, long greatest) {
    return "a whole number from " + least + " to " + greatest;
  }

  private static TypeMirror elementOf(TypeMirror type) {
    return type.getKind() == TypeKind.ARRAY ? ((ArrayType) type).getComponentType() : type;
  }

  private static TypeKind unboxed(TypeMirror type) {
    return ApiElements.classOf(type)
        .map(found -> BOXES.get(found.getQualifiedName().toString()))
        .orElse(type.getKind());
  }

  private static Optional<TypeElement> enumOf(TypeMirror type) {
    return ApiElements.classOf(type).filter(found -> found.getKind() == ElementKind.ENUM);
  }

  private static List<String> constantsOf(TypeElement enumeration) {
    return enumeration.getEnclosedElements().stream()
        .filter(member -> member.getKind() == ElementKind.ENUM_CONSTANT)
        .map(constant -> spelling(constant.getSimpleName().toString()))
        .toList();
  }

  private static String spelling(String constant) {
    return constant.toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
