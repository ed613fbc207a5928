/** Follows objects through bytecode and across calls. Uses the heap and jdk packages. */
@NullMarked
package dev.flashlang.processor.internal.race.trace;

import org.jspecify.annotations.NullMarked;
