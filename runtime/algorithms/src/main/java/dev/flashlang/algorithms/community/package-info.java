/** Partitions of the vertices, and measures of how they cluster. Uses only the public API. */
@NullMarked
package dev.flashlang.algorithms.community;

import org.jspecify.annotations.NullMarked;
