/** Runs a kernel in one partition, and delivers its messages with the core's aggregators. */
@NullMarked
package dev.flashlang.spark.internal.kernel;

import org.jspecify.annotations.NullMarked;
