package dev.flashlang.io.internal.read.input;

import dev.flashlang.io.internal.compress.Compression;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Where bytes come from: either a path or a stream. */
public record InputLocation(String name, @Nullable Path path, @Nullable InputStream stream) {
  private static final List<String> COMPRESSED =
      Compression.allEndings().stream().map(ending -> "." + ending).toList();

  /** Returns the input for a file or a folder. */
  public static InputLocation of(Path path) {
    return new InputLocation(path.toString(), path, null);
  }

  /** Returns the input for a stream that stays open. */
  public static InputLocation of(InputStream stream, String name) {
    return new InputLocation(name, null, stream);
  }

  /** Returns the size of a regular file, which alone can be read twice, and otherwise -1. */
  public long size() throws IOException {
    return path != null && Files.isRegularFile(path) ? Files.size(path) : -1;
  }

  /** Returns the ending in lower case, without its dot and ignoring that of a compression. */
  public String extension() {
    String plain = uncompressedName();
    return plain.substring(plain.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
  }

  /** Returns the existing file of the same name with another ending, compressed or not. */
  public @Nullable Path sibling(String extension) {
    if (path == null) {
      return null;
    }
    String plain = uncompressedName();
    String sibling = plain.substring(0, plain.lastIndexOf('.') + 1) + extension;
    Path found = path.getFileSystem().getPath(sibling);
    for (int i = 0; i < COMPRESSED.size() && !Files.isRegularFile(found); i++) {
      found = path.getFileSystem().getPath(sibling + COMPRESSED.get(i));
    }
    return Files.isRegularFile(found) ? found : null;
  }

  private String uncompressedName() {
    for (String ending : COMPRESSED) {
      int start = name.length() - ending.length();
      if (name.regionMatches(true, start, ending, 0, ending.length())) {
        return name.substring(0, start);
      }
    }
    return name;
  }
}
