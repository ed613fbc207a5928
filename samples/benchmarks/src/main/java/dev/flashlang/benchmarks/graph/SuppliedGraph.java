package dev.flashlang.benchmarks.graph;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;

/**
 * A graph file in the folder of {@code --data}.
 *
 * @param name the file's name without the endings of its format and compression
 * @param checksum of the file's bytes, so that a changed file is prepared anew
 */
public record SuppliedGraph(Path file, String name, long checksum) {
  /** The family of the road networks. */
  public static final String ROADS = "roads";

  /** The family of the web crawls. */
  public static final String WEB = "web";

  private static final Pattern ENDINGS = Pattern.compile("(\\.[a-z]+)?(\\.(gz|bz2|zst))?$");
  private static final Pattern NO_GRAPH = Pattern.compile("(?i)(\\.|readme|licen[cs]e).*|.*\\.md");

  /** Returns the graphs of a folder, in the order of their names. */
  public static List<SuppliedGraph> allIn(Path folder) throws IOException {
    List<Path> files;
    try (Stream<Path> entries = Files.list(folder)) {
      files = entries.filter(Files::isRegularFile).sorted().toList();
    }
    var graphs = new ArrayList<SuppliedGraph>();
    for (Path file : files) {
      String name = file.getFileName().toString();
      if (!NO_GRAPH.matcher(name).matches()) {
        graphs.add(new SuppliedGraph(file, ENDINGS.matcher(name).replaceFirst(""), checksum(file)));
      }
    }
    return graphs;
  }

  /** Returns the family that the name suggests, or else the file's name, as a family of its own. */
  public String family() {
    String lowerCase = name.toLowerCase(Locale.ROOT);
    if (lowerCase.contains("road")) {
      return ROADS;
    }
    return lowerCase.startsWith(WEB) ? WEB : file.getFileName().toString();
  }

  private static long checksum(Path file) throws IOException {
    try (var bytes = new CheckedInputStream(Files.newInputStream(file), new CRC32())) {
      bytes.transferTo(OutputStream.nullOutputStream());
      return bytes.getChecksum().getValue();
    }
  }
}
