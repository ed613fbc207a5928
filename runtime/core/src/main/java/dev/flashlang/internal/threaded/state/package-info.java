/** What lasts for a whole run: its graph, its columns and the vertices that it has made. */
@NullMarked
package dev.flashlang.internal.threaded.state;

import org.jspecify.annotations.NullMarked;
