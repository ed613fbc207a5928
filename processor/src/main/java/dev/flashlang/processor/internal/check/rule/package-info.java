/**
 * The language's rules on who may write what, and its warnings. Uses the other parts of the check.
 */
@NullMarked
package dev.flashlang.processor.internal.check.rule;

import org.jspecify.annotations.NullMarked;
