package dev.flashlang.processor.random;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.flashlang.processor.semantics.Build;
import dev.flashlang.processor.testing.Compiled;
import dev.flashlang.processor.testing.Javac;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/**
 * Holds compiled random programs against a naive evaluation of the language's rules.
 *
 * <p>{@code -Dflash.random.count=5000} runs more, and {@code -Dflash.random.seed=N} starts at
 * another program. A failure prints the shortest program that shows it, with its seed.
 */
class RandomProgramsTest {
  private static final int COUNT = Integer.getInteger("flash.random.count", 300);
  private static final long FIRST_SEED = Long.getLong("flash.random.seed", 0);

  /** The programs of one run of javac. Every other batch has no debugging tables. */
  private static final int BATCH = 100;

  private int compared;

  /** For each program of spreads that has run, its plan and how its stages went. */
  private final List<String> ways = new ArrayList<>();

  private record Failure(RandomProgram program, AssertionError cause) {
    @Override
    public String toString() {
      return "seed %d, %s".formatted(program.seed, cause.getMessage());
    }
  }

  @Test
  void compiledProgramsAgreeWithTheNaiveEvaluation() {
    check(FIRST_SEED, COUNT, false);
  }

  @Test
  void spreadsAgreeWithPlainRounds() {
    int count = COUNT / 4;
    check(FIRST_SEED, count, true);

    assertThat(programsWith("(?m)^in place$")).isGreaterThanOrEqualTo(count / 2);
    assertThat(programsWith("(?m)^union-find$")).isGreaterThanOrEqualTo(count / 12);
    assertThat(programsWith("in rounds, because")).isGreaterThanOrEqualTo(count / 4);
    assertThat(programsWith("back to rounds, as")).isGreaterThanOrEqualTo(count / 5);
    for (String objection : List.of("could overflow", "not a number", "a factor", "has thrown")) {
      assertThat(programsWith("back to rounds, as .*" + objection))
          .as(objection)
          .isGreaterThanOrEqualTo(count / 75);
    }
  }

  private long programsWith(String pattern) {
    return ways.stream().filter(Pattern.compile(pattern).asPredicate()).count();
  }

  @Tag("slow")
  @Test
  void hundredsMoreAgree() {
    check(FIRST_SEED + COUNT, 900, false);
    check(FIRST_SEED + COUNT, 600, true);
  }

  private void check(long firstSeed, int count, boolean ofSpreads) {
    compared = 0;
    long end = firstSeed + count;
    for (long batch = Math.floorDiv(firstSeed, BATCH); batch * BATCH < end; batch++) {
      List<RandomProgram> programs =
          LongStream.range(Math.max(firstSeed, batch * BATCH), Math.min(end, (batch + 1) * BATCH))
              .mapToObj(seed -> new RandomProgram(seed, ofSpreads))
              .toList();
      check(programs, batch % 2 == 0 ? "-g" : "-g:none");
    }
    assertThat(compared).as("programs and graphs compared").isGreaterThanOrEqualTo(count * 3 / 2);
  }

  private void check(List<RandomProgram> programs, String debugOption) {
    Compiled plain =
        Javac.with(debugOption)
            .withoutProcessor()
            .compile(programs.stream().map(RandomProgram::source).toArray(String[]::new));
    var optimised = new Build(plain, debugOption, true);
    var unoptimised = new Build(plain, debugOption, false);
    var failures = new ArrayList<Failure>();
    for (RandomProgram program : programs) {
      try {
        var trial = new Trial(program, optimised, unoptimised);
        int graphs = trial.run();
        compared += graphs;
        if (program.isOfSpreads && graphs > 0) {
          ways.add(trial.plan() + "\n" + String.join("\n", trial.directions));
        }
      } catch (AssertionError e) {
        failures.add(new Failure(program, e));
      }
    }
    if (!failures.isEmpty()) {
      Failure shortest =
          Collections.min(failures, Comparator.comparing(each -> each.program.source().length()));
      String all = failures.stream().map(Failure::toString).collect(joining("\n"));
      throw new AssertionError(all + "\n" + shortest.program.source(), shortest.cause);
    }
  }
}
