/** Spanning forests, extents and similarities. Uses only the public API. */
@NullMarked
package dev.flashlang.algorithms.measures;

import org.jspecify.annotations.NullMarked;
