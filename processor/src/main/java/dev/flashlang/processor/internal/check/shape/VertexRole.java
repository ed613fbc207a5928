package dev.flashlang.processor.internal.check.shape;

/** What is known about a vertex. */
public enum VertexRole {
  /** The vertex for which the operator calls its function, under the name of that parameter. */
  OWN,
  /** The vertex to which the route has led. */
  TARGET,
  /** Any vertex. */
  SOME,
  /** Any vertex, or {@code null}. */
  ANY;

  VertexRole join(VertexRole other) {
    if (this == other) {
      return this;
    }
    return this == ANY || other == ANY ? ANY : SOME;
  }
}
