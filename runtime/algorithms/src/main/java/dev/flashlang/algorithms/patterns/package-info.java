/**
 * Counts and listings of small subgraphs. A copy of a pattern counts once, whatever further edges
 * join its vertices. Uses only the public API.
 */
@NullMarked
package dev.flashlang.algorithms.patterns;

import org.jspecify.annotations.NullMarked;
