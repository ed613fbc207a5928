package dev.flashlang.benchmarks.timing;

import java.util.List;

/** The JVM options that stand for those of {@code ./flash}. */
final class JvmOptions {
  /** For this build. When the script changes its options, these must follow. */
  static final List<String> CURRENT =
      List.of(
          "-XX:+IgnoreUnrecognizedVMOptions",
          "-XX:MaxRAMPercentage=85",
          "-XX:InitialRAMPercentage=25",
          "-XX:NewRatio=7",
          "-XX:+UseParallelGC",
          "-XX:+UseTransparentHugePages",
          "-XX:+DisplayVMOutputToStderr",
          "-Xlog:disable");

  /** For the jar of {@code --baseline}: those that release 0.1.0 was measured with. */
  static final List<String> BASELINE =
      List.of(
          "-XX:+IgnoreUnrecognizedVMOptions",
          "-XX:MaxRAMPercentage=85",
          "-XX:InitialRAMPercentage=25",
          "-XX:NewRatio=7",
          "-XX:+UseParallelGC",
          "-XX:+UseTransparentHugePages",
          "-XX:+DisplayVMOutputToStderr",
          "-Xlog:disable");

  private JvmOptions() {}
}
