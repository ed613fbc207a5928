/**
 * The threaded engine. {@link dev.flashlang.internal.threaded.LocalGraph} starts a {@code
 * ThreadedEngine} for each run. The packages below each use only those after it: {@code pass},
 * {@code frame}, {@code message}, {@code state}.
 */
@NullMarked
package dev.flashlang.internal.threaded;

import org.jspecify.annotations.NullMarked;
