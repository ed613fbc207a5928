package dev.flashlang.spark.internal.task;

import dev.flashlang.kernel.Program;
import dev.flashlang.kernel.Programs;
import dev.flashlang.spark.internal.cluster.Refusal;
import dev.flashlang.spark.internal.replica.Replicas;
import java.io.Serializable;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What the tasks of one run share within a process. It is broadcast, so Spark frees it when the run
 * is forgotten. All that it caches can be built again.
 */
public final class RunScope implements Supplier<ClassLoader>, Serializable {
  private final Class<?> type;
  private final String plan;
  private transient @Nullable Program program;
  private transient @Nullable Replicas replicas;
  private transient @Nullable ScratchColumns scratch;

  /** Starts the scope of a run of {@code type}. */
  public RunScope(Class<?> type) {
    this.type = type;
    plan = Programs.find(type).plan();
  }

  /** Returns the loader of the program. With a local master, Spark does not know of it. */
  @Override
  public ClassLoader get() {
    return type.getClassLoader();
  }

  public Class<?> type() {
    return type;
  }

  synchronized Program program() {
    if (program == null) {
      Program found = Programs.find(type);
      if (!found.plan().equals(plan)) {
        throw new Refusal("an executor has another version of " + type.getName());
      }
      program = found;
    }
    return program;
  }

  synchronized Replicas replicas() {
    if (replicas == null) {
      replicas = new Replicas();
    }
    return replicas;
  }

  public synchronized ScratchColumns scratch() {
    if (scratch == null) {
      scratch = new ScratchColumns();
    }
    return scratch;
  }
}
