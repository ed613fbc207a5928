/** Scores of how important each vertex is. */
@NullMarked
package dev.flashlang.algorithms.centrality;

import org.jspecify.annotations.NullMarked;
