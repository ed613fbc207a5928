package dev.flashlang.internal.storage.container;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Numbers strings in the order in which they first appear. For one thread. */
public final class StringDictionary {
  /** The string, the map's node and slot, and the boxed number. */
  private static final int BYTES_FOR_EACH = 104;

  private final Map<String, Integer> codes = new HashMap<>();
  private final List<String> strings = new ArrayList<>();
  private long characters;

  public int intern(String text) {
    Integer known = codes.get(text);
    if (known != null) {
      return known;
    }
    codes.put(text, strings.size());
    strings.add(text);
    characters += text.length();
    return strings.size() - 1;
  }

  /** Returns the number of a string, or -1. */
  public int find(String text) {
    return codes.getOrDefault(text, -1);
  }

  public List<String> strings() {
    return strings;
  }

  public long memoryBytes() {
    return characters + (long) BYTES_FOR_EACH * strings.size();
  }
}
