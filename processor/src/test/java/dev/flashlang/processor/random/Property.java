package dev.flashlang.processor.random;

/**
 * A field of a generated program or of its edge class.
 *
 * @param index its place among the values of a {@link Node} or a {@link Hop}
 */
record Property(String name, Storage storage, boolean onEdge, int index) {
  /** The static property of every vertex. */
  static final Property RATING = new Property("rating", Storage.INT, false, 0);

  /** The static property of every edge. */
  static final Property TOLL = new Property("toll", Storage.LONG, true, 0);

  String declaration() {
    String initialiser = storage.initialiser.isEmpty() ? "" : " = " + storage.initialiser;
    return "@Runtime public " + storage.java + " " + name + initialiser + ";\n";
  }
}
