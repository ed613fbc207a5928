/** Picks the reader for an input. Uses the catalog of formats. */
@NullMarked
package dev.flashlang.io.internal.read;

import org.jspecify.annotations.NullMarked;
