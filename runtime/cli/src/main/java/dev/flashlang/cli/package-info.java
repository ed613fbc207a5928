/**
 * The command line: one class for each command. It is a thin user of flash-io, and no library: its
 * commands and options are promised, and its classes are not.
 */
@NullMarked
package dev.flashlang.cli;

import org.jspecify.annotations.NullMarked;
