/**
 * The catalogue of all that compiled code links to: the types, methods and enum constants of the
 * runtime and of the JDK. The processor does not depend on the runtime, so a test resolves each
 * entry instead of javac. Uses only ASM.
 */
@NullMarked
package dev.flashlang.processor.internal.link;

import org.jspecify.annotations.NullMarked;
