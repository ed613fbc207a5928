/**
 * The result of analysing a method: what each of its instructions becomes, and the descriptions of
 * the aggregators and builtins that it may use. Uses the shape package.
 */
@NullMarked
package dev.flashlang.processor.internal.check.body;

import org.jspecify.annotations.NullMarked;
