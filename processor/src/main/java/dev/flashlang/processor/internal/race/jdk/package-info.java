/** What the methods of the JDK read, change and call back. Uses the heap package. */
@NullMarked
package dev.flashlang.processor.internal.race.jdk;

import org.jspecify.annotations.NullMarked;
