/**
 * The rules of the language, which hold on every engine. An engine implements {@link
 * dev.flashlang.internal.engine.Engine}. A {@link dev.flashlang.internal.engine.Run} decides when a
 * chain may start and what a failure costs, {@code ChainExecution} applies the endings of its
 * stages, and {@link dev.flashlang.internal.engine.RunVertexSet} is the set that users hold.
 *
 * <p>The packages below are parts that the engines share. Nothing here knows an engine.
 */
@NullMarked
package dev.flashlang.internal.engine;

import org.jspecify.annotations.NullMarked;
