package dev.flashlang.processor.random;

import org.jspecify.annotations.Nullable;

/** An edge as one of its ends sees it. Both ends share {@code properties}. */
@SuppressWarnings("ArrayRecordComponent") // the array is the edge's changing state
record Hop(long id, Node src, Node dst, Node other, double weight, @Nullable Object[] properties) {}
