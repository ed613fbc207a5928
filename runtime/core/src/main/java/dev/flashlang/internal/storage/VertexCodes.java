package dev.flashlang.internal.storage;

import dev.flashlang.internal.storage.container.LongDictionary;
import dev.flashlang.internal.storage.container.StringDictionary;
import dev.flashlang.internal.storage.heap.GraphTooLargeException;
import java.util.OptionalLong;

/**
 * Names each vertex by an {@code int} while a graph is collected and its order is still unknown.
 *
 * <p>An id from 0 that fits in an {@code int} is its own code, which costs no lookup. A negative
 * code is the complement of a number in a dictionary: even for other ids, and odd for keys.
 */
final class VertexCodes {
  private static final int MAX_KEYS = 1 << 30;

  final LongDictionary ids = new LongDictionary();
  final StringDictionary keys = new StringDictionary();

  /** Returns the code of an id. Any thread may call it. */
  int of(long id) {
    return id >= 0 && id <= Integer.MAX_VALUE ? (int) id : scattered(id);
  }

  int of(String key) {
    OptionalLong id = VertexIds.parse(key);
    if (id.isPresent()) {
      return of(id.getAsLong());
    }
    int number = keys.intern(key);
    if (number >= MAX_KEYS) {
      throw GraphTooLargeException.pastLimit("vertices with text keys", MAX_KEYS);
    }
    return ofKeyNumber(number);
  }

  /** Returns the dictionary's code of an id, even of one that could be its own. */
  int scattered(long id) {
    return ~(ids.intern(id) << 1);
  }

  static int ofKeyNumber(int number) {
    return ~((number << 1) | 1);
  }

  /** Returns whether a negative code stands for a key. */
  static boolean isKey(int code) {
    return (~code & 1) != 0;
  }

  /** Returns the number that a negative code has in its dictionary. */
  static int number(int code) {
    return ~code >>> 1;
  }
}
