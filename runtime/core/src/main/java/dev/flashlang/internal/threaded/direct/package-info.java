/**
 * Combines the messages of a small scatter at once, in any order and with no buffers. Uses the
 * rules of the language and the kernel interface.
 */
@NullMarked
package dev.flashlang.internal.threaded.direct;

import org.jspecify.annotations.NullMarked;
