/** What the columns of a table mean, wherever the table comes from. Uses storage and text. */
@NullMarked
package dev.flashlang.internal.table;

import org.jspecify.annotations.NullMarked;
