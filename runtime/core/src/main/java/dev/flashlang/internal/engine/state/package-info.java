/**
 * What every run has, whatever its engine: the names of its vertices, and its status. Uses columns
 * and storage.
 */
@NullMarked
package dev.flashlang.internal.engine.state;

import org.jspecify.annotations.NullMarked;
