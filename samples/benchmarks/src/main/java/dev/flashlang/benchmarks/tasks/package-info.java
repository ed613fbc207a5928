/** The Java systems. Each runs in a JVM of its own, and times the tasks that it is sent. */
@NullMarked
package dev.flashlang.benchmarks.tasks;

import org.jspecify.annotations.NullMarked;
