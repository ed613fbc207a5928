/**
 * Turns checked chains into stages: fusion, shadow columns, directions and hoisting. Uses the link,
 * read and check packages.
 */
@NullMarked
package dev.flashlang.processor.internal.plan;

import org.jspecify.annotations.NullMarked;
