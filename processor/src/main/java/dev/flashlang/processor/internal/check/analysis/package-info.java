/**
 * The dataflow analysis, which finds each value's shape and classifies each instruction. {@code
 * BodyAnalyser} is the way in. Uses the shape and body packages.
 */
@NullMarked
package dev.flashlang.processor.internal.check.analysis;

import org.jspecify.annotations.NullMarked;
