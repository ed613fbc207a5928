package dev.flashlang.processor.internal.read;

import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;

/**
 * A {@code @Runtime} or {@code @Static} field.
 *
 * @param index its position among all of the program's properties
 * @param owner the position of its class: 0 for the program, and more for an edge class
 * @param column the graph's column for a {@code @Static} field
 * @param fallback the text of its {@code @Default}
 */
public record PropertyField(
    int index,
    int owner,
    String name,
    Type type,
    Storage storage,
    boolean isPublic,
    @Nullable String column,
    @Nullable String fallback)
    implements Comparable<PropertyField> {

  public boolean isOnEdge() {
    return owner > 0;
  }

  public boolean isStatic() {
    return column != null;
  }

  @Override
  public int compareTo(PropertyField other) {
    return Integer.compare(index, other.index);
  }
}
