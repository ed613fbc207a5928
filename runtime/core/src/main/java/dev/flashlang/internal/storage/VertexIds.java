package dev.flashlang.internal.storage;

import dev.flashlang.internal.storage.heap.HeapEstimates;
import dev.flashlang.internal.text.Spelling;
import dev.flashlang.internal.text.Text;
import java.util.Arrays;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The id and the key of each vertex. Both ascend with the index, so lookup needs no table. */
public final class VertexIds {
  private static final int MAX_DIGITS = 19;

  /** Bounds the time that a message about an unknown vertex takes. */
  private static final int CANDIDATES_ON_EACH_SIDE = 500_000;

  private final int count;
  private final long firstId;
  private final long @Nullable [] ids;
  private final String @Nullable [] keys;

  private VertexIds(int count, long firstId, long @Nullable [] ids, String @Nullable [] keys) {
    this.count = count;
    this.firstId = firstId;
    this.ids = ids;
    this.keys = keys;
  }

  /** Returns consecutive ids, which take no memory. */
  public static VertexIds range(long firstId, int count) {
    return new VertexIds(count, firstId, null, null);
  }

  /** Wraps ascending ids. */
  public static VertexIds of(long[] ids) {
    if (ids.length == 0) {
      return range(0, 0);
    }
    boolean consecutive = ids[ids.length - 1] - ids[0] == ids.length - 1;
    return new VertexIds(ids.length, ids[0], consecutive ? null : ids, null);
  }

  /** Wraps ascending keys, and gives them ids. */
  public static VertexIds ofKeys(String[] keys, VertexIds ids) {
    return new VertexIds(keys.length, ids.firstId, ids.ids, keys);
  }

  /** Returns the integer that a key spells, if {@link Long#toString(long)} spells it so too. */
  public static OptionalLong parse(String key) {
    int start = key.startsWith("-") ? 1 : 0;
    int digits = key.length() - start;
    if (digits == 0 || digits > MAX_DIGITS || (key.charAt(start) == '0' && key.length() > 1)) {
      return OptionalLong.empty();
    }
    long magnitude = 0;
    for (int i = start; i < key.length(); i++) {
      int digit = key.charAt(i) - '0';
      if (digit < 0 || digit > 9) {
        return OptionalLong.empty();
      }
      magnitude = magnitude * 10 + digit;
    }
    // Nineteen digits fit in 64 bits, so an overflow always shows in the sign.
    long value = start == 1 ? -magnitude : magnitude;
    return (value < 0) == (start == 1) ? OptionalLong.of(value) : OptionalLong.empty();
  }

  public int count() {
    return count;
  }

  /** Returns whether each key is the spelling of its id. */
  public boolean isNumeric() {
    return keys == null;
  }

  /** Returns whether each id is one more than the one before. */
  public boolean isConsecutive() {
    return ids == null;
  }

  public long id(int vertex) {
    return ids == null ? firstId + vertex : ids[vertex];
  }

  public String key(int vertex) {
    return keys == null ? Long.toString(id(vertex)) : keys[vertex];
  }

  /** Returns a vertex as a sink receives it: a {@code Long} or a {@code String}. */
  public Object cell(int vertex) {
    return keys == null ? Long.valueOf(id(vertex)) : keys[vertex];
  }

  /** Returns the vertex with an id, or -1. */
  public int indexOf(long id) {
    return Math.max(-1, search(id));
  }

  /** Returns the vertex with a key, or -1. */
  public int indexOf(String key) {
    return Math.max(-1, search(key));
  }

  /**
   * Returns the vertex with an id.
   *
   * @throws IllegalArgumentException if there is none
   */
  public int require(long id) {
    int found = search(id);
    if (found >= 0) {
      return found;
    }
    String hint = keys == null ? hint(Long.toString(id), ~found) : "";
    throw new IllegalArgumentException("the graph has no vertex with id " + id + span() + hint);
  }

  /**
   * Returns the vertex with a key.
   *
   * @throws IllegalArgumentException if there is none
   */
  public int require(String key) {
    int found = search(key);
    if (found >= 0) {
      return found;
    }
    throw new IllegalArgumentException(
        "the graph has no vertex "
            + Text.quote(key)
            + (keys == null ? span() : ".")
            + hint(key, ~found));
  }

  /** Returns the ids and keys of some vertices, ascending. */
  public VertexIds select(int[] vertices) {
    VertexIds selected = of(Arrays.stream(vertices).mapToLong(this::id).toArray());
    if (keys == null) {
      return selected;
    }
    return ofKeys(Arrays.stream(vertices).mapToObj(this::key).toArray(String[]::new), selected);
  }

  long memoryBytes() {
    return HeapEstimates.ofArray(ids)
        + (keys == null ? 0 : HeapEstimates.ofStrings(Arrays.asList(keys)));
  }

  /** Returns the vertex, or the complement of where it would be. */
  private int search(long id) {
    if (ids != null) {
      return Arrays.binarySearch(ids, id);
    }
    if (count == 0 || id < firstId) {
      return ~0;
    }
    return id > firstId + count - 1 ? ~count : (int) (id - firstId);
  }

  private int search(String key) {
    if (keys != null) {
      return Arrays.binarySearch(keys, key);
    }
    OptionalLong id = parse(key);
    return id.isPresent() ? search(id.getAsLong()) : ~0;
  }

  private String span() {
    return count == 0 ? ": it is empty." : ": ids run from " + id(0) + " to " + id(count - 1) + ".";
  }

  /** Offers the nearest spelling, and among equals the one that sorts nearest to {@code place}. */
  private String hint(String key, int place) {
    Iterable<String> outwards =
        () ->
            IntStream.range(0, 2 * Math.min(count, CANDIDATES_ON_EACH_SIDE))
                .map(step -> step % 2 == 0 ? place - 1 - step / 2 : place + step / 2)
                .filter(vertex -> vertex >= 0 && vertex < count)
                .mapToObj(this::key)
                .iterator();
    return Spelling.hint(key, outwards);
  }
}
