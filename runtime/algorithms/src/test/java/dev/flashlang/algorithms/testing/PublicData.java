package dev.flashlang.algorithms.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPInputStream;

/** The folder of public graphs and answers. Without it, a test that asks for it is skipped. */
final class PublicData {
  private PublicData() {}

  static Path file(String name) {
    String folder = System.getenv("FLASH_DATA");
    assumeTrue(
        folder != null && Files.isDirectory(Path.of(folder)), "FLASH_DATA names no data folder");
    return Path.of(folder, name);
  }

  /** Returns the fields of each line that is not blank. */
  static List<List<String>> rows(String name, String separator) {
    try (InputStream raw = Files.newInputStream(file(name));
        InputStream bytes = name.endsWith(".gz") ? new GZIPInputStream(raw) : raw;
        var text = new BufferedReader(new InputStreamReader(bytes, StandardCharsets.UTF_8))) {
      return text.lines()
          .filter(line -> !line.isBlank())
          .map(line -> List.of(line.strip().split(separator, -1)))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
