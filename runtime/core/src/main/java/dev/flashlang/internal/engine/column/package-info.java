/**
 * Properties and computed values as typed arrays. Uses the kernel interface, storage and the pool.
 */
@NullMarked
package dev.flashlang.internal.engine.column;

import org.jspecify.annotations.NullMarked;
