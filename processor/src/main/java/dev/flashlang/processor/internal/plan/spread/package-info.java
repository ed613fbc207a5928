/**
 * Proves that a spread has one result in any order, or finds what stands in the way. Start at
 * {@link dev.flashlang.processor.internal.plan.spread.SpreadProof}. Uses the link, read and check
 * packages.
 */
@NullMarked
package dev.flashlang.processor.internal.plan.spread;

import org.jspecify.annotations.NullMarked;
