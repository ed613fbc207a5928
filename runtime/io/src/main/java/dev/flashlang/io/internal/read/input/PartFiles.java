package dev.flashlang.io.internal.read.input;

import dev.flashlang.internal.text.Text;
import dev.flashlang.io.GraphFormatException;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;

/** Finds the data files of a folder, as Spark, Hadoop, {@code split} and KONECT leave them. */
public final class PartFiles {
  private static final int DEEPEST = 16;

  private PartFiles() {}

  /** Returns the input itself, or the parts of a folder in the order of their names. */
  public static List<InputLocation> of(InputLocation input, LoadContext context)
      throws IOException {
    Path folder = input.path();
    if (folder == null || !Files.isDirectory(folder)) {
      return List.of(input);
    }
    List<Path> files = new ArrayList<>();
    collect(folder, 0, files);
    Collections.sort(files);
    boolean someNamed = files.stream().anyMatch(PartFiles::isNamedAsPart);
    List<InputLocation> parts = new ArrayList<>();
    for (Path file : files) {
      if (someNamed ? isNamedAsPart(file) : !isAboutData(file)) {
        parts.add(InputLocation.of(file));
      } else {
        context.notice(Text.printable(file.toString()), 0, "skipped: not a part of the data");
      }
    }
    if (parts.isEmpty()) {
      throw new GraphFormatException(Text.printable(input.name()), 0, "the folder has no data");
    }
    return parts;
  }

  /** Returns the size of all inputs, or -1 if one of them is no regular file. */
  public static long size(List<InputLocation> inputs) throws IOException {
    long total = 0;
    for (InputLocation input : inputs) {
      long size = input.size();
      if (size < 0) {
        return -1;
      }
      total += size;
    }
    return total;
  }

  private static void collect(Path folder, int depth, List<Path> files) throws IOException {
    if (depth > DEEPEST) {
      throw new GraphFormatException(
          Text.printable(folder.toString()), 0, "folders nest more than " + DEEPEST + " deep");
    }
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
      for (Path entry : entries) {
        if (name(entry).startsWith(".") || name(entry).startsWith("_")) {
          continue;
        }
        if (Files.isDirectory(entry)) {
          collect(entry, depth + 1, files);
        } else {
          files.add(entry);
        }
      }
    }
  }

  private static boolean isNamedAsPart(Path file) {
    return name(file).matches("part[-_.]?(\\w-)?\\d.*|out\\..*");
  }

  private static boolean isAboutData(Path file) {
    return name(file).matches("(readme|licen[cs]e).*|.*\\.(md|crc|properties)");
  }

  private static String name(Path file) {
    return String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
  }
}
