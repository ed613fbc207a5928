/**
 * Writes the kernels and the description of a program into its own class, and replaces the driver's
 * operator calls. {@code ProgramWriter} is the way in.
 *
 * <p>Each part uses only those before it: {@code assembly}, {@code value}, {@code body}, {@code
 * kernel}. They name the runtime and the JDK only through the link package.
 */
@NullMarked
package dev.flashlang.processor.internal.emit;

import org.jspecify.annotations.NullMarked;
