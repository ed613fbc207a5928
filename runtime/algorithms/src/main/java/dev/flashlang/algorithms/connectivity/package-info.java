/** Components, and the vertices and edges that hold them together. */
@NullMarked
package dev.flashlang.algorithms.connectivity;

import org.jspecify.annotations.NullMarked;
