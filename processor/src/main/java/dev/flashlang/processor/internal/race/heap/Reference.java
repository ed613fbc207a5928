package dev.flashlang.processor.internal.race.heap;

/** An object, and who else can reach it. */
public record Reference(HeapObject object, Sharing sharing) {}
