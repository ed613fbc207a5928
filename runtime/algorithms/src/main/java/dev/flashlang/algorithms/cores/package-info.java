/** Dense parts of a graph, found by peeling away what is sparse. Uses only the public API. */
@NullMarked
package dev.flashlang.algorithms.cores;

import org.jspecify.annotations.NullMarked;
