/**
 * Runs stages as passes. A pass reads batches of ascending vertices (from a set, or from a delivery
 * of messages), runs one or two kernels on each, and gives what they keep to a collector. Its
 * chunks are claimed by whichever worker is free, and no result depends on where they end.
 */
@NullMarked
package dev.flashlang.internal.threaded.pass;

import org.jspecify.annotations.NullMarked;
