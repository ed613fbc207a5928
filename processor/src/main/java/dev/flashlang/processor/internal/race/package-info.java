/**
 * Finds the changes that operators make to shared state, in whatever class they happen.
 *
 * <p>{@code trace} follows the calls of the driver and of its operators, with {@code jdk} in the
 * place of the JDK's code, and records their effects on the objects of {@code heap}. This package
 * judges those effects. Uses the read package and the catalogue, and has no say in what is emitted.
 */
@NullMarked
package dev.flashlang.processor.internal.race;

import org.jspecify.annotations.NullMarked;
