/**
 * Containers that know nothing of graphs: bitmaps, dictionaries and a value computed once. Uses
 * {@code heap}.
 */
@NullMarked
package dev.flashlang.internal.storage.container;

import org.jspecify.annotations.NullMarked;
