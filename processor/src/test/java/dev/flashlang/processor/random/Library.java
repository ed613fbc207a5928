package dev.flashlang.processor.random;

import java.util.List;

/** The static methods that generated programs call, and what they mean. */
final class Library {
  private static final List<String> METHODS =
      """
      static int mixINT(int a, int b) { return a * 31 + b; }
      static long mixLONG(long a, long b) { return a * 31 + b; }
      static float mixFLOAT(float a, float b) { return a - b; }
      static double mixDOUBLE(double a, double b) { return a - b; }
      static boolean mixBOOLEAN(boolean a, boolean b) { return !a || b; }
      static String mixSTRING(String a, String b) { return a.length() > 9 ? b : a + b; }
      static P mixMAYBE(P a, P b) { return a.rating < b.rating ? b : a; }
      static String clip(String s) { return s.substring(Math.max(0, s.length() - 6)); }
      static P orElse(P a, P b) { return a == null ? b : a; }
      static <T> T hidden(T function) { return List.of(function).get(0); }
      static void insist(boolean b, String site, long x) { if (!b) throw new Trouble(site, x); }
      static double special(long x) { return (x & 15) == 0 ? Double.longBitsToDouble(\
      0x7FF8L << 48 | (x & 0xFF0) << 32) : (x & 15) == 1 ? 1 / 0.0 : (x & 2) == 0 ? 0.0 : -0.0; }
      """
          .lines()
          .toList();

  private Library() {}

  /** Returns the declarations of the methods that {@code code} names. */
  static String usedBy(String code) {
    var used = new StringBuilder();
    for (String method : METHODS) {
      int end = method.indexOf('(');
      if (code.contains(method.substring(method.lastIndexOf(' ', end) + 1, end))) {
        used.append(method).append('\n');
      }
    }
    return used.toString();
  }

  /** The function of {@code reduce}, for which the order of the messages matters. */
  static Object mix(Type type, Object a, Object b) {
    return switch (type) {
      case INT, LONG -> type.calculate(type.calculate(a, '*', 31), '+', b);
      case FLOAT, DOUBLE -> type.calculate(a, '-', b);
      case BOOLEAN -> !(Boolean) a || (Boolean) b;
      case STRING -> ((String) a).length() > 9 ? b : a + (String) b;
      default -> rating(a) < rating(b) ? b : a;
    };
  }

  static String clip(String text) {
    return text.substring(Math.max(0, text.length() - 6));
  }

  /** Returns mostly a zero of either sign, and else infinity or a NaN with one of many payloads. */
  static double special(long x) {
    if ((x & 15) < 2) {
      return (x & 15) == 0 ? Double.NaN : Double.POSITIVE_INFINITY;
    }
    return (x & 2) == 0 ? 0.0 : -0.0;
  }

  private static int rating(Object vertex) {
    return (Integer) ((Node) vertex).properties[Property.RATING.index()];
  }
}
