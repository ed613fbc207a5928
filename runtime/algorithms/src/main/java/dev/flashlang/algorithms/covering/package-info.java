/** Sets of vertices or edges that cover or pack a graph. Uses only the public API. */
@NullMarked
package dev.flashlang.algorithms.covering;

import org.jspecify.annotations.NullMarked;
