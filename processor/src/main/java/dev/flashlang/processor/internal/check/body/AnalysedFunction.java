package dev.flashlang.processor.internal.check.body;

import dev.flashlang.processor.internal.check.shape.Value;

/** A closure, and its body as analysed for the arguments that it gets. */
public record AnalysedFunction(Value closure, Body body) {}
