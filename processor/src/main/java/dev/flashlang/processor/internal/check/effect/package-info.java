/**
 * What analysed code reads, writes and costs. The rules and the planner decide from this. Uses the
 * shape and body packages.
 */
@NullMarked
package dev.flashlang.processor.internal.check.effect;

import org.jspecify.annotations.NullMarked;
