/** What any call of a sink needs: its lock, and a copy of the row. Uses the kernel interface. */
@NullMarked
package dev.flashlang.internal.engine.sink;

import org.jspecify.annotations.NullMarked;
