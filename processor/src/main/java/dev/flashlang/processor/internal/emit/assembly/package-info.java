/**
 * Builds methods from blocks, branches and loops. No other part of the emitter makes a label or a
 * jump.
 */
@NullMarked
package dev.flashlang.processor.internal.emit.assembly;

import org.jspecify.annotations.NullMarked;
