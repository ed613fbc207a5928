/** The graphs of the benchmark, and the files from which each system loads them. */
@NullMarked
package dev.flashlang.benchmarks.graph;

import org.jspecify.annotations.NullMarked;
