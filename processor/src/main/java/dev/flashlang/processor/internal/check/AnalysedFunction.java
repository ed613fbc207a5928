package dev.flashlang.processor.internal.check;

/** A closure, and its body as analysed for the arguments that it gets. */
public record AnalysedFunction(Value closure, Body body) {}
