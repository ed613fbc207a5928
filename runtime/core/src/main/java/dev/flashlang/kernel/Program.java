package dev.flashlang.kernel;

import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Everything that an engine knows about a compiled program.
 *
 * @param classes the program class, then its edge classes
 * @param properties the fields of all those classes, each class's in declaration order
 * @param chains the chains of operators in the driver
 * @param plan the text that explains the stages to a person
 * @param factory makes an instance of the class at a position in {@code classes}; its fields hold
 *     the properties' starting values
 */
public record Program(
    List<Class<?>> classes,
    List<Property> properties,
    List<Chain> chains,
    String plan,
    Kernels kernels,
    Combiners combiners,
    IntFunction<Object> factory,
    Getter getter,
    Setter setter) {

  /** The compiled kernels. */
  @FunctionalInterface
  public interface Kernels {
    /**
     * Runs a kernel on the first {@code count} vertices of {@code batch}, which ascend. The
     * vertices that it keeps move to the front of the batch, in order.
     *
     * @return how many it kept
     */
    int run(int kernel, Frame frame, int[] batch, int count);
  }

  /** The functions given to {@code reduce}. */
  @FunctionalInterface
  public interface Combiners {
    /**
     * Combines two messages; a vertex is an {@code Integer}, -1 for {@code null}. It may read
     * columns through the frame, which must still show the state before the operator.
     */
    @Nullable Object combine(int combiner, @Nullable Object left, Object right, Frame frame);
  }

  /** Reads a field of an instance. */
  @FunctionalInterface
  public interface Getter {
    /** Returns the field's value, boxed as its declared type. */
    @Nullable Object get(Object instance, int property);
  }

  /** Fills in a field of a snapshot. */
  @FunctionalInterface
  public interface Setter {
    /** Takes the value boxed as the field's declared type, and a vertex as its snapshot. */
    void set(Object instance, int property, @Nullable Object value);
  }
}
