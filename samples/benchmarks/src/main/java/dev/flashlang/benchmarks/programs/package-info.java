/** Programs as a user would write them, with no tuning. They use only the language. */
@NullMarked
package dev.flashlang.benchmarks.programs;

import org.jspecify.annotations.NullMarked;
