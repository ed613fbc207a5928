/**
 * The engine's side on the driver. A chain of operators becomes supersteps with an exchange between
 * them, and usually one job. Uses the other packages of the engine, and the core's rules.
 */
@NullMarked
package dev.flashlang.spark.internal.driver;

import org.jspecify.annotations.NullMarked;
