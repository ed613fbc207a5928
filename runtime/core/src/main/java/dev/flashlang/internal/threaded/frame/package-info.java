/**
 * What a kernel sees while a worker runs it, and how its rows and its exceptions get out. Uses the
 * messages and the state.
 */
@NullMarked
package dev.flashlang.internal.threaded.frame;

import org.jspecify.annotations.NullMarked;
