/**
 * Each executor's copy of a column that kernels read on any vertex, and the patches that update it.
 */
@NullMarked
package dev.flashlang.spark.internal.replica;

import org.jspecify.annotations.NullMarked;
