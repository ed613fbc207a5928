/** Immutable sets of vertex indexes or edge ids. Uses the kernel interface and the pool. */
@NullMarked
package dev.flashlang.internal.engine.set;

import org.jspecify.annotations.NullMarked;
