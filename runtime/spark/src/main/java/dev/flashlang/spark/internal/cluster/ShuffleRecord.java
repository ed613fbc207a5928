package dev.flashlang.spark.internal.cluster;

import java.io.Serializable;

/** Something for whoever reads one bucket of an {@link Exchange}. */
public record ShuffleRecord(int bucket, Object contents) implements Serializable {}
