package dev.flashlang.processor.internal.check.shape;

import dev.flashlang.processor.internal.check.shape.ValueShape.Closure;
import dev.flashlang.processor.internal.check.shape.ValueShape.Plain;
import dev.flashlang.processor.internal.check.shape.ValueShape.Vertex;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * What the analysis knows about one variable or operand.
 *
 * @param capture where it comes from, if it is a value that the driver passed with the chain
 */
public record Value(ValueShape shape, @Nullable Capture capture)
    implements org.objectweb.asm.tree.analysis.Value {

  /** A position among the chain's captured values, and the shape that the value has there. */
  public record Capture(int index, ValueShape shape) {}

  /** Returns a value of which only the shape is known. */
  public static Value of(ValueShape shape) {
    return new Value(shape, null);
  }

  @Override
  public int getSize() {
    return shape instanceof Plain plain ? plain.type().getSize() : 1;
  }

  /** Returns whether the driver's values, and perhaps the own vertex, are enough to make it. */
  public boolean isRebuildable(boolean withOwnVertex) {
    if (shape instanceof Closure closure) {
      return closure.captured().stream().allMatch(value -> value.isRebuildable(withOwnVertex));
    }
    return capture != null || (withOwnVertex && shape.equals(Vertex.OWN));
  }

  /** Returns whether this value is a tally, or has captured one. */
  public boolean holdsTally() {
    return holds(ValueShape.Tally.class::isInstance);
  }

  /** Returns whether this value, or one that it has captured, passes {@code test}. */
  public boolean holds(Predicate<ValueShape> test) {
    return test.test(shape)
        || (shape instanceof Closure closure
            && closure.captured().stream().anyMatch(value -> value.holds(test)));
  }

  public boolean isShared() {
    return shape instanceof Plain plain && plain.shared();
  }
}
