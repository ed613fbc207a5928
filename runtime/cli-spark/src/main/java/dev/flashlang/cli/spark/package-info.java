/**
 * What the command line loads for {@code --spark}. Uses Spark, and the public API of flash-spark.
 */
@NullMarked
package dev.flashlang.cli.spark;

import org.jspecify.annotations.NullMarked;
