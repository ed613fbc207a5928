/**
 * Copies the user's functions and helpers into a method, and lowers them on the way. Uses the
 * assembly and value packages.
 */
@NullMarked
package dev.flashlang.processor.internal.emit.body;

import org.jspecify.annotations.NullMarked;
