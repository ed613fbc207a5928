/**
 * How much heap a graph takes, and the exception for one that does not fit. Uses the kernel's
 * segments.
 */
@NullMarked
package dev.flashlang.internal.storage.heap;

import org.jspecify.annotations.NullMarked;
