/**
 * Works out what each instruction of an operator does to vertices, edges and properties, and
 * reports what breaks a rule. {@code CheckedClass} is the way in.
 *
 * <p>Each part uses only those before it: {@code shape}, {@code body}, {@code effect}, {@code
 * analysis}, {@code rule}. All may use the read, link and diagnostic packages.
 */
@NullMarked
package dev.flashlang.processor.internal.check;

import org.jspecify.annotations.NullMarked;
