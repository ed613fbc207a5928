/**
 * What a value is inside an operator: a vertex, a list, an edge, a closure or an ordinary value.
 * Uses the read package.
 */
@NullMarked
package dev.flashlang.processor.internal.check.shape;

import org.jspecify.annotations.NullMarked;
