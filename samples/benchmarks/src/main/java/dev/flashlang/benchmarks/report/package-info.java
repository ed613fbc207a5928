/** Markdown tables and the chart, and their way into the manual. Uses only the JDK. */
@NullMarked
package dev.flashlang.benchmarks.report;

import org.jspecify.annotations.NullMarked;
