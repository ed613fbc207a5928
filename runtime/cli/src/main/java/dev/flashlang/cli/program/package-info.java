/** Finds a program in the library or compiles it from a file, and calls its {@code run}. */
@NullMarked
package dev.flashlang.cli.program;

import org.jspecify.annotations.NullMarked;
