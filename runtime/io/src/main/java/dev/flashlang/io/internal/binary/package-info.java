/** The {@code .flash} format, which docs/storage.md lays out. Uses storage and the workers. */
@NullMarked
package dev.flashlang.io.internal.binary;

import org.jspecify.annotations.NullMarked;
