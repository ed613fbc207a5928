/** The objects, calls and effects that the race check reasons about. Uses the read package. */
@NullMarked
package dev.flashlang.processor.internal.race.heap;

import org.jspecify.annotations.NullMarked;
