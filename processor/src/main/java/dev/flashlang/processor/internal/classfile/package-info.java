/**
 * What every way of running the compiler does with class files. Uses the read and link packages,
 * and not javac.
 */
@NullMarked
package dev.flashlang.processor.internal.classfile;

import org.jspecify.annotations.NullMarked;
