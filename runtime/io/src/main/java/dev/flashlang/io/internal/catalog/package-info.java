/**
 * One description of each format of graph files: its endings, how it is recognised, and its reader
 * and writer. Uses the readers, the writers and {@code binary}.
 */
@NullMarked
package dev.flashlang.io.internal.catalog;

import org.jspecify.annotations.NullMarked;
