package dev.flashlang.internal.threaded.frame;

import dev.flashlang.Sink;
import dev.flashlang.internal.engine.sink.SinkLocks;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.concurrent.locks.ReentrantLock;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The sinks that the operators of one run call. */
final class RunSinks {
  private final ReentrantLock lock = new ReentrantLock();
  private final Class<?> program;
  private volatile @Nullable List<Field> staticFields;

  RunSinks(Class<?> program) {
    this.program = program;
  }

  /** Returns whether a static field of the program holds this very sink. */
  boolean isStatic(Sink sink) {
    List<Field> fields = staticFields;
    if (fields == null) {
      fields =
          Stream.of(program.getDeclaredFields())
              .filter(field -> Modifier.isStatic(field.getModifiers()))
              .filter(field -> Sink.class.isAssignableFrom(field.getType()))
              .filter(Field::trySetAccessible)
              .toList();
      staticFields = fields;
    }
    try {
      for (Field field : fields) {
        if (field.get(null) == sink) {
          return true;
        }
      }
      return false;
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
  }

  /**
   * Runs {@code calls} while no other thread calls {@code sink} or any other sink of the run, with
   * which it may share a list.
   */
  void call(Sink sink, Runnable calls) {
    SinkLocks.acquire(lock);
    try {
      SinkLocks.alone(sink, calls);
    } finally {
      lock.unlock();
    }
  }
}
