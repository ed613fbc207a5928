package dev.flashlang.processor.semantics;

import dev.flashlang.processor.testing.Javac;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Holds each aggregator, under each cast and into each type of field, against plain Java. */
class ConversionsTest {
  private static final Map<String, String> BOXES =
      Map.of(
          "byte", "Byte",
          "short", "Short",
          "char", "Character",
          "int", "Integer",
          "long", "Long",
          "float", "Float",
          "double", "Double");
  private static final List<String> AGGREGATORS =
      List.of("sum", "min", "max", "first", "mode", "reduce");

  /** Takes the package, the imports, the field's type, its box and the checks. */
  private static final String PROGRAM =
      """
      package %s; %s
      import static org.junit.jupiter.api.Assertions.assertEquals;
      @FlashProgram final class P extends Vertex<P> {
        @Runtime %s plain;
        @Runtime %s box;
        @Runtime Object any;
        int ofInt() { return n() * 40_100 - 70_000; }
        long ofLong() { return n() * 3_000_000_123L; }
        double ofDouble() { return n() == 2 ? Double.NaN : n() * -100.7; }
        Double ofBox() { return n() * 100.7; }
        int n() { return (int) id(); }
        static <T extends Comparable<T>> T commonest(List<T> values) {
          return Collections.min(values, Comparator.<T>comparingInt(
              value -> -Collections.frequency(values, value)).thenComparing(value -> value));
        }
        static void check(String what, Object expected, VertexSet<P> all) {
          P got = all.vertex(3);
          assertEquals(List.of(expected, expected, expected), List.of(got.plain, got.box, got.any), what);
        }
        static void run() {
          var all = dev.flashlang.processor.semantics.Graphs.sample().vertices(P.class);
          P a = all.vertex(1), b = all.vertex(2), c = all.vertex(5);
          %s
        }
      }
      """;

  @TempDir Path scratch;

  /** A gather of the optimised build uses registers and folds; the other build uses mail. */
  @TestFactory
  Stream<DynamicTest> aggregatesHaveTheValueAndTheClassThatJavaGives() throws IOException {
    var sources = new HashMap<String, String>();
    BOXES.forEach(
        (type, box) ->
            sources.put(
                "into" + box + ".P",
                PROGRAM.formatted("into" + box, Javac.IMPORTS, type, box, checks(type))));
    List<Build> builds = Toolchain.JAVAC.builds(sources, scratch);
    var gather = new Setting(1, "gather", null);
    return sources.keySet().stream()
        .sorted()
        .map(
            name ->
                DynamicTest.dynamicTest(
                    name,
                    () -> builds.forEach(build -> gather.during(() -> build.call(name, "run")))));
  }

  private static String checks(String type) {
    var checks = new ArrayList<String>();
    for (String aggregator : AGGREGATORS) {
      checks.add(check(type, aggregator, "(int)", "ofInt()"));
      checks.add(check(type, aggregator, "(byte) (int)", "ofInt()"));
      checks.add(check(type, aggregator, "(float) (long)", "ofLong()"));
      // Math.min and a box's compareTo differ on NaN.
      checks.add(
          check(type, aggregator, "(double)", aggregator.equals("min") ? "ofBox()" : "ofDouble()"));
      checks.add(check(type, aggregator, "(char) (double)", "ofBox()"));
    }
    return String.join("\n", checks);
  }

  private static String check(String type, String aggregator, String inner, String message) {
    String cast = "(" + type + ") " + inner;
    String sent =
        "%s %s(u.%s%s)"
            .formatted(
                cast, aggregator, message, aggregator.equals("reduce") ? ", (x, y) -> x + y" : "");
    String expected =
        switch (aggregator) {
          case "sum" -> "(%3$s) (%1$s a.%2$s + %1$s b.%2$s + %1$s c.%2$s)";
          case "min", "max" -> "(%3$s) Math.%4$s(%1$s a.%2$s, Math.%4$s(%1$s b.%2$s, %1$s c.%2$s))";
          case "first" -> "%1$s a.%2$s";
          case "mode" -> "commonest(List.of(%1$s a.%2$s, %1$s b.%2$s, %1$s c.%2$s))";
          default -> "%1$s (a.%2$s + b.%2$s + c.%2$s)";
        };
    return """
        all.push(Vertex::out, (u, v) -> { v.plain = %1$s; v.box = %1$s; v.any = %1$s; });
        check("%1$s", %2$s, all);
        """
        .formatted(sent, expected.formatted(cast, message, type, aggregator));
  }
}
