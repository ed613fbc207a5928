/**
 * The methods that an engine calls: the loops around the user's functions, and the combiners. Uses
 * the other parts of the emitter.
 */
@NullMarked
package dev.flashlang.processor.internal.emit.kernel;

import org.jspecify.annotations.NullMarked;
