/** How a command ends when it fails: the message and the exit code. Uses only the terminal. */
@NullMarked
package dev.flashlang.cli.failure;

import org.jspecify.annotations.NullMarked;
