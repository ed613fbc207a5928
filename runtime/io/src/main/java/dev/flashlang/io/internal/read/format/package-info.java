/**
 * One reader for each format that is not a table. Each fills a {@code GraphDraft} from a file, and
 * recognises its format if that marks itself.
 */
@NullMarked
package dev.flashlang.io.internal.read.format;

import org.jspecify.annotations.NullMarked;
