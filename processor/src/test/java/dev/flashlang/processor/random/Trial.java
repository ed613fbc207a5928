package dev.flashlang.processor.random;

import dev.flashlang.Graph;
import dev.flashlang.RunProfile;
import dev.flashlang.Sink;
import dev.flashlang.Vertex;
import dev.flashlang.kernel.Programs;
import dev.flashlang.processor.semantics.Build;
import dev.flashlang.processor.semantics.Setting;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Runs one compiled program on the graphs, builds and settings that its seed chooses. */
final class Trial {
  private static final List<String> GRAINS = List.of("1", "2", "5", "16");
  private static final List<Integer> THREADS = List.of(2, 2, 3, 7);

  /** One program in this many also runs on a large graph. Those with relays do so more often. */
  private static final int LARGE_SHARE = 30;

  private static final int LARGE_SHARE_OF_RELAYS = 7;

  /** One in this many is also built without optimisation. */
  private static final int UNOPTIMISED_SHARE = 4;

  /** One in this many also goes through the race check. */
  private static final int RACE_CHECK_SHARE = 4;

  private final RandomProgram program;
  private final SplittableRandom random;
  private final Build optimised;
  private final @Nullable Build unoptimised;

  /** The ways in which its stages have run, as a profile names them. */
  final Set<String> directions = new HashSet<>();

  Trial(RandomProgram program, Build optimised, Build unoptimised) {
    this.program = program;
    random = new SplittableRandom(~program.seed);
    this.optimised = optimised;
    this.unoptimised = random.nextInt(UNOPTIMISED_SHARE) == 0 ? unoptimised : null;
  }

  /** Fails if a run is wrong, and returns on how many graphs the program was cheap enough. */
  int run() {
    int compared = compare(RandomGraph.of(random, 1 + random.nextInt(12)), tuned());
    // Up to 128 vertices the engine cuts a set at any vertex, and beyond at every 64th.
    compared += compare(RandomGraph.of(random, 70 + random.nextInt(150)), tuned());
    if (random.nextInt(program.isMostlyRelays() ? LARGE_SHARE_OF_RELAYS : LARGE_SHARE) == 0) {
      compared += compare(RandomGraph.large(random), untuned());
    }
    if (random.nextInt(RACE_CHECK_SHARE) == 0) {
      new RaceFreedom(optimised).check(program);
    }
    return compared;
  }

  /** Returns settings that make a small graph go parallel, and one that does not. */
  private List<Setting> tuned() {
    if (program.isOfSpreads) {
      return List.of(
          new Setting(2, "scatter", pick(GRAINS)),
          new Setting(7, pick(List.of("gather", "auto")), pick(GRAINS)),
          new Setting(1, null, null));
    }
    return List.of(
        new Setting(pick(THREADS), "scatter", pick(GRAINS)),
        new Setting(pick(THREADS), "gather", pick(GRAINS)),
        new Setting(1, pick(List.of("scatter", "gather", "auto")), null));
  }

  /** Returns settings in which the engine mostly chooses its own chunks. */
  private List<Setting> untuned() {
    return List.of(
        new Setting(pick(THREADS), null, null),
        new Setting(pick(THREADS), "scatter", null),
        new Setting(pick(THREADS), "gather", null),
        new Setting(pick(THREADS), "scatter", pick(GRAINS)));
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private int compare(RandomGraph graph, List<Setting> settings) {
    Optional<Expectation> expectation = program.evaluate(graph);
    if (expectation.isEmpty()) {
      return 0;
    }
    var bits = new ArrayList<List<Long>>();
    for (Setting setting : settings) {
      compare(expectation.get(), bits, optimised, setting, graph);
    }
    if (unoptimised != null) {
      compare(expectation.get(), bits, unoptimised, settings.get(0), graph);
    }
    return 1;
  }

  private void compare(
      Expectation expected, List<List<Long>> bits, Build build, Setting setting, RandomGraph on) {
    var log = new Transcript(size -> {});
    var rows = new Transcript(size -> {});
    var thrown = new AtomicReference<@Nullable Throwable>();
    try {
      Runnable run = () -> thrown.set(call(build, on.graph(), log, rows));
      setting.during(program.isOfSpreads ? () -> profile(run) : run);
      bits.add(expected.check(log, rows, thrown.get()));
      if (!bits.get(0).equals(bits.get(bits.size() - 1))) {
        throw new AssertionError("a NaN or a sumDouble has other bits than in the first run");
      }
    } catch (AssertionError | LinkageError | RuntimeException e) {
      String where = build.getName() + ", " + setting + ", " + on;
      throw new AssertionError(where + ": " + e.getMessage(), e);
    }
  }

  private void profile(Runnable run) {
    RunProfile.of(run).stages().forEach(stage -> directions.add(stage.direction()));
  }

  /** Returns what {@code explain} says of the optimised program. */
  @SuppressWarnings("unchecked") // it is a program
  <P extends Vertex<P>> String plan() {
    try {
      return Programs.find((Class<P>) optimised.loadClass(program.className())).plan();
    } catch (ClassNotFoundException e) {
      throw new LinkageError(e.getMessage(), e);
    }
  }

  /** Runs the program, and returns what it throws. */
  private @Nullable Throwable call(Build build, Object... arguments) {
    try {
      Method run =
          build
              .loadClass(program.className())
              .getDeclaredMethod("run", Graph.class, Sink.class, Sink.class);
      run.setAccessible(true);
      run.invoke(null, arguments);
      return null;
    } catch (InvocationTargetException e) {
      return e.getCause();
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(e.getMessage(), e);
    }
  }
}
