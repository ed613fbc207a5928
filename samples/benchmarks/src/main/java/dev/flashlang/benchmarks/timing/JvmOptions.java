package dev.flashlang.benchmarks.timing;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** The options of {@code ./flash}, for the JVMs that the benchmark starts without that script. */
final class JvmOptions {
  private static final String SMALL_YOUNG_GENERATION = "-XX:NewSize=16m";
  private static final Pattern SIZES_YOUNG_GENERATION = Pattern.compile("-Xmn|NewSize|NewRatio");

  /** The script's options, but for those of its class archive. A test holds the two together. */
  static final List<String> OF_SCRIPT =
      List.of(
          "-XX:MaxRAMPercentage=85",
          "-XX:InitialRAMPercentage=5",
          "-XX:NewRatio=7",
          "-XX:-UsePerfData",
          "-Xlog:disable",
          "-XX:-PrintWarnings",
          "-XX:+DisplayVMOutputToStderr",
          "-XX:+UseParallelGC",
          SMALL_YOUNG_GENERATION,
          "-XX:+UseTransparentHugePages",
          "-XX:Tier3InvocationThreshold=60",
          "-XX:Tier3MinInvocationThreshold=4",
          "-XX:Tier3CompileThreshold=1000",
          "-XX:Tier3BackEdgeThreshold=2000",
          "-XX:Tier4MinInvocationThreshold=8",
          "-XX:Tier4CompileThreshold=10000",
          "-XX:Tier4BackEdgeThreshold=400000");

  /** What JGraphT needs besides: a large young generation from the start, and a deep stack. */
  static final List<String> FOR_JGRAPHT =
      List.of("-XX:InitialRAMPercentage=25", "-XX:NewRatio=2", "-Xss1g");

  private JvmOptions() {}

  /**
   * Returns the script's options followed by {@code further}, which override them. As in the
   * script, the young generation starts small only if none of those sizes it.
   */
  static List<String> followedBy(List<String> further) {
    var options = new ArrayList<String>();
    // Only a JVM for Linux knows the option for huge pages.
    options.add("-XX:+IgnoreUnrecognizedVMOptions");
    options.addAll(OF_SCRIPT);
    if (further.stream().anyMatch(SIZES_YOUNG_GENERATION.asPredicate())) {
      options.remove(SMALL_YOUNG_GENERATION);
    }
    options.addAll(further);
    return options;
  }
}
