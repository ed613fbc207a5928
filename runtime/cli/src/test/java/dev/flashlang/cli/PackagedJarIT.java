package dev.flashlang.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** What only a process of its own can show. */
@Timeout(120)
class PackagedJarIT {
  @TempDir Path folder;

  @Test
  void closedPipeEndsTheRunQuietly() throws Exception {
    Process process = flash("run", "triangle-list", "kronecker:14").start();
    try (BufferedReader out = process.inputReader()) {
      assertThat(out.readLine()).contains(",");
    }

    assertThat(errorsOf(process)).isEmpty();
    assertThat(process.waitFor()).isZero();
  }

  @Test
  void fullDiskIsAnError() throws Exception {
    var full = new File("/dev/full");
    assumeTrue(full.exists());

    Process process = flash("run", "wcc", "grid:2").redirectOutput(full).start();

    assertThat(errorsOf(process)).startsWith("flash: cannot write to standard output");
    assertThat(process.waitFor()).isEqualTo(1);
  }

  @Test
  void signalLeavesTheOldOutputAndNothingBesideIt() throws Exception {
    Path file = Files.writeString(folder.resolve("ranks.csv"), "old");
    Process process =
        flash("run", "pagerank", "grid:99", "--repeat", "999999", "--output", file.toString())
            .start();
    try {
      assertThat(process.errorReader().readLine()).startsWith("run 1:");
    } finally {
      process.toHandle().destroy();
    }

    assertThat(process.waitFor()).isNotZero();
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("ranks.csv");
  }

  private static ProcessBuilder flash(String... arguments) {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    var command = new ArrayList<>(List.of(java, "-jar", "target/flash.jar"));
    command.addAll(List.of(arguments));
    return new ProcessBuilder(command);
  }

  private static String errorsOf(Process process) throws IOException {
    return new String(process.getErrorStream().readAllBytes(), UTF_8);
  }
}
