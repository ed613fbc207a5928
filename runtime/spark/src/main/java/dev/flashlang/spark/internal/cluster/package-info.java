/**
 * What the engine needs of Spark: a value in each partition, records between partitions, values for
 * every executor, and jobs. Everything travels through {@link
 * dev.flashlang.spark.internal.cluster.Codec}, whichever serializer the application has chosen.
 * Knows nothing of graphs.
 */
@NullMarked
package dev.flashlang.spark.internal.cluster;

import org.jspecify.annotations.NullMarked;
