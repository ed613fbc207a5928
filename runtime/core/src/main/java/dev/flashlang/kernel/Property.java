package dev.flashlang.kernel;

import org.jspecify.annotations.Nullable;

/**
 * A field of a program or an edge class. Its column is indexed by vertex, or by edge id.
 *
 * @param owner a position in {@link Program#classes()}: 0 for a vertex property
 * @param isPublic whether the field is public
 * @param column the graph's column for a {@code @Static} field, and {@code null} for a runtime one
 * @param staticType the declared type of a {@code @Static} field: a primitive, a box or {@code
 *     String}
 * @param fallback the text of its {@code @Default}
 * @param layout where its values lie
 */
public record Property(
    String name,
    int owner,
    ValueType type,
    boolean isPublic,
    @Nullable String column,
    @Nullable Class<?> staticType,
    @Nullable String fallback,
    Layout layout) {
  /** Makes a property that has a column. */
  public Property(
      String name,
      int owner,
      ValueType type,
      boolean isPublic,
      @Nullable String column,
      @Nullable Class<?> staticType,
      @Nullable String fallback) {
    this(name, owner, type, isPublic, column, staticType, fallback, Layout.COLUMN);
  }
}
