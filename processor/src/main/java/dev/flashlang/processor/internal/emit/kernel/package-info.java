/**
 * The methods that an engine calls: the loops around the user's functions, the combiners, and the
 * switches that lead to them. Uses the other parts of the emitter.
 */
@NullMarked
package dev.flashlang.processor.internal.emit.kernel;

import org.jspecify.annotations.NullMarked;
