package dev.flashlang.io.internal.write;

import dev.flashlang.internal.storage.GraphData;
import dev.flashlang.internal.storage.VertexIds;
import dev.flashlang.internal.text.Text;
import java.io.IOException;
import java.util.stream.IntStream;

/** Writes keys in the formats that split at blanks and know no quotes. */
final class UnquotedKeys {
  private UnquotedKeys() {}

  /** Refuses a key that would not come back as itself, or that only an escape would make safe. */
  static void check(GraphData graph) {
    String bad = LossReport.textKeys(graph).filter(key -> !isBare(key)).findFirst().orElse(null);
    if (bad != null) {
      throw LossReport.impossible("the vertex " + Text.quote(bad), "use GraphML, CSV or .flash");
    }
  }

  static TextOutput write(VertexIds ids, int vertex, TextOutput out) throws IOException {
    return ids.isNumeric() ? out.number(ids.id(vertex)) : out.append(ids.key(vertex));
  }

  private static boolean isBare(String key) {
    return !key.isEmpty()
        && "#%".indexOf(key.charAt(0)) < 0
        && IntStream.range(0, key.length()).noneMatch(i -> breaks(key, i));
  }

  private static boolean breaks(String key, int index) {
    char c = key.charAt(index);
    return Character.isSpaceChar(c)
        || ",;|\"\ufeff".indexOf(c) >= 0
        || Text.isControl(c)
        || Text.isLoneSurrogate(key, index);
  }
}
