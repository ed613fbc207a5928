/**
 * Graphs as immutable data: segmented CSR, vertex ids and static columns, with their builder and
 * their views. Knows nothing of programs. Uses its sub-packages, which do not use it, the kernel's
 * adjacency types, the pool and text.
 */
@NullMarked
package dev.flashlang.internal.storage;

import org.jspecify.annotations.NullMarked;
