package dev.flashlang.processor.internal.javac;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.ElementKind;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * All that the compiler knows about each type whose values can be written as text: in a graph's
 * column, in a {@code @Default} or on the command line.
 */
enum TextType {
  BOOLEAN(TypeKind.BOOLEAN, "java.lang.Boolean", Use.COLUMN, Use.PARAMETER),
  BYTE(TypeKind.BYTE, "java.lang.Byte", Use.COLUMN, Use.PARAMETER),
  SHORT(TypeKind.SHORT, "java.lang.Short", Use.COLUMN, Use.PARAMETER),
  CHAR(TypeKind.CHAR, "java.lang.Character", Use.COLUMN, Use.PARAMETER),
  INT(TypeKind.INT, "java.lang.Integer", Use.COLUMN, Use.PARAMETER),
  LONG(TypeKind.LONG, "java.lang.Long", Use.COLUMN, Use.PARAMETER),
  FLOAT(TypeKind.FLOAT, "java.lang.Float", Use.COLUMN, Use.PARAMETER),
  DOUBLE(TypeKind.DOUBLE, "java.lang.Double", Use.COLUMN, Use.PARAMETER),
  STRING(null, "java.lang.String", Use.COLUMN, Use.PARAMETER),
  /** Any enum. Its constants are spelled in lower case, with hyphens. */
  ENUM(null, null, Use.PARAMETER);

  /** Where a type may stand: on a {@code @Static} field, or on a parameter of {@code run}. */
  enum Use {
    COLUMN,
    PARAMETER
  }

  private final @Nullable TypeKind primitive;
  final @Nullable String className;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable
  final List<Use> uses;

  TextType(@Nullable TypeKind primitive, @Nullable String className, Use... uses) {
    this.primitive = primitive;
    this.className = className;
    this.uses = List.of(uses);
  }

  /** Returns whether a graph's column can be read as {@code type}. */
  static boolean isColumn(TypeMirror type) {
    return of(type).filter(found -> found.uses.contains(Use.COLUMN)).isPresent();
  }

  /** Returns whether the command line can give a value of {@code type}, which may be an array. */
  static boolean isOption(TypeMirror type) {
    return of(elementOf(type)).filter(found -> found.uses.contains(Use.PARAMETER)).isPresent();
  }

  /** Returns whether {@code type} is {@code long} or {@code long[]}. */
  static boolean holdsIds(TypeMirror type) {
    return elementOf(type).getKind() == TypeKind.LONG;
  }

  /**
   * Returns whether {@code text} spells a value. An array's elements are split at commas. A type
   * that javac could not resolve has its error already, and takes any text.
   */
  static boolean parses(String text, TypeMirror type) {
    if (type.getKind() == TypeKind.ARRAY) {
      return text.isEmpty()
          || Stream.of(text.split(",", -1)).allMatch(part -> parses(part, elementOf(type)));
    }
    try {
      return of(type).map(found -> found.accepts(text, type)).orElse(true);
    } catch (NumberFormatException e) {
      return false;
    }
  }

  /** Describes the texts that {@link #parses} accepts. */
  static String expected(TypeMirror type) {
    if (type.getKind() == TypeKind.ARRAY) {
      return "a list with commas and no spaces, each item " + expected(elementOf(type));
    }
    return switch (of(type).orElseThrow()) {
      case BOOLEAN -> "true or false";
      case CHAR -> "one character";
      case BYTE -> wholeNumber(Byte.MIN_VALUE, Byte.MAX_VALUE);
      case SHORT -> wholeNumber(Short.MIN_VALUE, Short.MAX_VALUE);
      case INT -> wholeNumber(Integer.MIN_VALUE, Integer.MAX_VALUE);
      case LONG -> wholeNumber(Long.MIN_VALUE, Long.MAX_VALUE);
      case FLOAT, DOUBLE -> "a number such as 0.85, 1e-10 or Infinity";
      case STRING -> "any text";
      case ENUM -> "one of " + String.join(", ", constantsOf(type));
    };
  }

  private boolean accepts(String text, TypeMirror type) {
    return switch (this) {
      case BOOLEAN -> text.equals("true") || text.equals("false");
      case CHAR -> text.length() == 1;
      case BYTE -> isWholeNumber(text, Byte.MIN_VALUE, Byte.MAX_VALUE);
      case SHORT -> isWholeNumber(text, Short.MIN_VALUE, Short.MAX_VALUE);
      case INT -> isWholeNumber(text, Integer.MIN_VALUE, Integer.MAX_VALUE);
      case LONG -> isWholeNumber(text, Long.MIN_VALUE, Long.MAX_VALUE);
      case FLOAT, DOUBLE -> {
        Double.parseDouble(text);
        yield true;
      }
      case STRING -> true;
      case ENUM -> constantsOf(type).contains(spelling(text));
    };
  }

  private static Optional<TextType> of(TypeMirror type) {
    return Stream.of(values()).filter(each -> each.describes(type)).findFirst();
  }

  private boolean describes(TypeMirror type) {
    if (className == null) {
      return ApiElements.classOf(type)
          .filter(found -> found.getKind() == ElementKind.ENUM)
          .isPresent();
    }
    return type.getKind() == primitive || ApiElements.is(type, className);
  }

  private static boolean isWholeNumber(String text, long least, long greatest) {
    long value = Long.parseLong(text);
    return least <= value && value <= greatest;
  }

  private static String wholeNumber(long least, long greatest) {
    return "a whole number from " + least + " to " + greatest;
  }

  private static TypeMirror elementOf(TypeMirror type) {
    return type.getKind() == TypeKind.ARRAY ? ((ArrayType) type).getComponentType() : type;
  }

  private static List<String> constantsOf(TypeMirror enumeration) {
    return ApiElements.classOf(enumeration).orElseThrow().getEnclosedElements().stream()
        .filter(member -> member.getKind() == ElementKind.ENUM_CONSTANT)
        .map(constant -> spelling(constant.getSimpleName().toString()))
        .toList();
  }

  private static String spelling(String constant) {
    return constant.toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
