/** The compressions of files that are read or written. Uses their libraries. */
@NullMarked
package dev.flashlang.io.internal.compress;

import org.jspecify.annotations.NullMarked;
