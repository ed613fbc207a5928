/** Starts systems as processes, lets them take turns, and compares their answers. */
@NullMarked
package dev.flashlang.benchmarks.timing;

import org.jspecify.annotations.NullMarked;
