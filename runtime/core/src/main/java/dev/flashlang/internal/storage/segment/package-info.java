/**
 * Work on the arrays of a single segment: storing weights and edge ids, and sorting entries. Uses
 * the kernel's segments.
 */
@NullMarked
package dev.flashlang.internal.storage.segment;

import org.jspecify.annotations.NullMarked;
