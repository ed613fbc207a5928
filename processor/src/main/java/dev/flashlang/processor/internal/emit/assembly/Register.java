package dev.flashlang.processor.internal.emit.assembly;

import org.objectweb.asm.Type;

/** A local variable of an emitted method. */
public record Register(Type type, int index) {}
