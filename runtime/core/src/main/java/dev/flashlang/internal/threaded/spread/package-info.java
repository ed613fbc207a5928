/**
 * Runs a spread that the compiler has proved free: in place and in order of value, or by
 * union-find. Start at {@link dev.flashlang.internal.threaded.spread.SpreadRunner}. Uses the frame
 * and state packages.
 */
@NullMarked
package dev.flashlang.internal.threaded.spread;

import org.jspecify.annotations.NullMarked;
