/** Searches, paths and walks: what a vertex reaches, how far away it is, and in which order. */
@NullMarked
package dev.flashlang.algorithms.traversal;

import org.jspecify.annotations.NullMarked;
