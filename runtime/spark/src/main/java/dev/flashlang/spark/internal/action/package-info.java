/** What partitions do without a kernel: sets, groups, ranks, replicas and answers to the driver. */
@NullMarked
package dev.flashlang.spark.internal.action;

import org.jspecify.annotations.NullMarked;
