/**
 * The Spark engine. Its packages use each other in one direction: {@code driver}, {@code action},
 * {@code kernel}, {@code task}, {@code replica}, {@code graph}, {@code cluster}.
 */
@NullMarked
package dev.flashlang.spark.internal;

import org.jspecify.annotations.NullMarked;
