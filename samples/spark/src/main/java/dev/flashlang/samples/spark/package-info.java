/**
 * An application for {@code spark-submit}, and the benchmark against GraphX. Uses only the public
 * API of Flash.
 */
@NullMarked
package dev.flashlang.samples.spark;

import org.jspecify.annotations.NullMarked;
