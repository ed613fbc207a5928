package dev.flashlang.io.internal.read;

import dev.flashlang.io.GraphFormatException;
import dev.flashlang.io.internal.catalog.FormatCatalog;
import dev.flashlang.io.internal.catalog.FormatDescription;
import dev.flashlang.io.internal.catalog.FormatDescription.Signature;
import dev.flashlang.io.internal.read.input.GraphInput;
import dev.flashlang.io.internal.read.input.InputFile;
import dev.flashlang.io.internal.read.input.InputLocation;
import dev.flashlang.io.internal.read.input.OptionHint;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Tells formats apart: by content where a format marks itself, and otherwise by name. */
final class FormatDetector {
  private FormatDetector() {}

  /** Returns the format that the content shows, or null if only the name is left to go by. */
  static @Nullable FormatDescription byContent(GraphInput input, FormatDescription named)
      throws IOException {
    // A binary file with a damaged start is no text, and its own reader says best what is wrong.
    if (named.signature() == Signature.BYTES) {
      return named;
    }
    for (Signature signature : Signature.values()) {
      for (FormatDescription described : FormatCatalog.all()) {
        if (described.signature() == signature && described.recognises(input)) {
          return described;
        }
      }
    }
    return null;
  }

  /** Refuses a file that is known to hold something else than a graph that can be read. */
  static void checkSupported(InputFile file, InputLocation location) throws GraphFormatException {
    String other = unsupported(file.opening(), location.extension());
    if (other != null) {
      throw file.error(
          0,
          "cannot read "
              + other
              + "; if this is something else, use "
              + OptionHint.option("format"));
    }
    if (location.extension().equals("v") && location.sibling("e") != null) {
      throw file.error(0, "this is a list of vertices; name the .e file beside it instead");
    }
  }

  /** Names a format that would otherwise pass for a list of edges, or returns null. */
  private static @Nullable String unsupported(String opening, String extension) {
    String text = opening.stripLeading();
    if (extension.startsWith("json") || text.startsWith("{\"") || text.startsWith("[{")) {
      return "JSON";
    }
    if (extension.equals("dot") || extension.equals("gv") || text.startsWith("digraph ")) {
      return "DOT";
    }
    if (text.regionMatches(true, 0, "<html", 0, 5)) {
      return "a web page";
    }
    if (text.startsWith("version https://git-lfs")) {
      return "a Git LFS pointer";
    }
    return extension.equals("nt") || extension.equals("ttl") ? "RDF" : null;
  }
}
