/** The standard streams, and what only a terminal gets: tables and a line of progress. */
@NullMarked
package dev.flashlang.cli.terminal;

import org.jspecify.annotations.NullMarked;
