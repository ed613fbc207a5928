/** Writes what a command has produced: to a file, a pipe or a terminal. Uses flash-io's sinks. */
@NullMarked
package dev.flashlang.cli.result;

import org.jspecify.annotations.NullMarked;
