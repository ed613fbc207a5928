/**
 * A writer for each format, and what each would lose of a graph. Uses storage and {@code binary}.
 */
@NullMarked
package dev.flashlang.io.internal.write;

import org.jspecify.annotations.NullMarked;
