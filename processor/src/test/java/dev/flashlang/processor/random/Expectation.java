package dev.flashlang.processor.random;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the naive evaluation says that a run must do.
 *
 * @param world the state in which it ended
 * @param thrown what must reach the driver
 */
record Expectation(World world, @Nullable RuntimeException thrown) {
  private static final Pattern VERTEX = Pattern.compile("at vertex (-?\\d+)");

  /** Fails unless a run did the same, and returns the bits on which all runs must agree. */
  List<Long> check(Transcript log, Transcript rows, @Nullable Throwable actual) {
    String wanted = thrown == null ? "nothing" : describe(thrown, world.vertexAtHand.toString());
    String found = actual == null ? "nothing" : describe(actual, namedVertex(actual));
    if (!wanted.equals(found)) {
      throw new AssertionError(
          "should throw %s but throws %s (%s)".formatted(wanted, found, actual), actual);
    }
    world.log.check(log, world.operatorAtHand);
    world.rows.check(rows, world.operatorAtHand);
    return world.log.unspecifiedBits(log, !world.computedNan);
  }

  private static String describe(Throwable thrown, String vertex) {
    String fields =
        thrown instanceof Trouble trouble ? "(" + trouble.site + ", " + trouble.value + ")" : "";
    return thrown.getClass().getSimpleName() + fields + " at vertex " + vertex;
  }

  private static String namedVertex(Throwable thrown) {
    return Stream.concat(Stream.of(thrown), Stream.of(thrown.getSuppressed()))
        .map(each -> VERTEX.matcher(each.toString()))
        .filter(Matcher::find)
        .map(match -> match.group(1))
        .findFirst()
        .orElse("unknown");
  }
}
