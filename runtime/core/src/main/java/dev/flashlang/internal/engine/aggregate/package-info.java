/**
 * Turns messages into values, and the values of a set into one, wherever they came from. {@link
 * dev.flashlang.internal.engine.aggregate.Aggregations} describes each aggregator. Uses columns and
 * the kernel interface.
 */
@NullMarked
package dev.flashlang.internal.engine.aggregate;

import org.jspecify.annotations.NullMarked;
