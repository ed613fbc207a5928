/**
 * Reads class bytes into a program's properties and its chains of operators. Uses the link package
 * and ASM.
 */
@NullMarked
package dev.flashlang.processor.internal.read;

import org.jspecify.annotations.NullMarked;
