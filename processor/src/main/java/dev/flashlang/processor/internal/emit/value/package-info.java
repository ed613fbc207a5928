/**
 * Vertices, lists, properties and messages as registers and arrays, and the code that moves them.
 * Uses the assembly package.
 */
@NullMarked
package dev.flashlang.processor.internal.emit.value;

import org.jspecify.annotations.NullMarked;
