/** The exceptions that reach the caller of an operator. Uses only the text helpers. */
@NullMarked
package dev.flashlang.internal.engine.failure;

import org.jspecify.annotations.NullMarked;
