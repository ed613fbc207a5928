package dev.flashlang.processor.internal.check.body;

import dev.flashlang.processor.internal.check.shape.EdgeDirection;
import dev.flashlang.processor.internal.diagnostic.Finding;
import dev.flashlang.processor.internal.link.Boxes;
import dev.flashlang.processor.internal.read.PropertyField;
import dev.flashlang.processor.internal.read.Storage;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** What an instruction becomes inside an operator. */
public sealed interface Lowering {
  /**
   * Stays as it is, though an object that it yields may be converted.
   *
   * @param checked the lambda that it makes for foreign code. Such a body is only checked
   */
  record Keep(Cost cost, @Nullable Body checked) implements Lowering {}

  /** Loads, stores, copies or drops values of any shape. */
  record Move() implements Lowering {}

  /** A cast that yields its operand, converted. */
  record Convert() implements Lowering {}

  /**
   * A call of {@code size()}, {@code isEmpty()} or {@code min()} on a list that serves nothing
   * else. The instruction that would have made the list has yielded the answer in its place.
   */
  record Precomputed() implements Lowering {}

  /** Jumps on whether two vertices, or two edges, are the same. */
  record Compare() implements Lowering {}

  /** Leaves the body. */
  record Return() implements Lowering {}

  /** Reads a property. */
  record Read(PropertyField property) implements Lowering {}

  /**
   * Takes the copy of the target from which {@code target.p += sum(x)} would read the old value,
   * and yields nothing: the {@link Send} then finds the same operands as that of a plain {@code =}.
   */
  record SkipOldValue() implements Lowering {}

  /** Assigns a property. */
  record Assign(PropertyField property) implements Lowering {}

  /**
   * Sends a message: an aggregator's call and the assignment after it.
   *
   * @param argument the type that the aggregator takes
   * @param isSender whether the message is the vertex that sends it
   * @param conversions what Java does to the aggregator's result before it assigns it
   */
  record Send(
      PropertyField property,
      Aggregator aggregator,
      Type argument,
      boolean isSender,
      List<AbstractInsnNode> conversions,
      @Nullable AnalysedFunction combiner)
      implements Lowering {
    /** Returns whether the engine calls {@code compareTo} or {@code hashCode} on the messages. */
    public boolean comparesObjects() {
      return sent().isUserObject() && aggregator.comparesMessages();
    }

    /** Returns how one message is stored. */
    public Storage sent() {
      if (aggregator.collects() && property.storage() == Storage.VERTICES) {
        return Storage.VERTEX;
      }
      return aggregator.takesCombiner() ? Storage.OBJECT : property.storage();
    }

    /**
     * Returns the conversions that can change a number or its box, as values that are equal for
     * equal conversions.
     */
    public List<Object> numericCasts() {
      var casts = new ArrayList<Object>();
      Type unboxed = null;
      for (AbstractInsnNode conversion : conversions) {
        Type boxed = Boxes.boxedBy(conversion);
        if (conversion instanceof InsnNode) {
          casts.add(conversion.getOpcode());
        } else if (boxed != null && !(casts.isEmpty() && boxed.equals(unboxed))) {
          casts.add(boxed);
        } else if (Boxes.unboxes(conversion)) {
          unboxed = Type.getReturnType(((MethodInsnNode) conversion).desc);
        }
      }
      return casts;
    }
  }

  /**
   * Calls a helper.
   *
   * @param throughClosure whether the first operand is a closure, which gives the first arguments
   */
  record Call(Body body, boolean throughClosure) implements Lowering {}

  /** Uses a member of the API, on the edges in {@code direction} where it names some. */
  record Intrinsic(Builtin builtin, @Nullable EdgeDirection direction) implements Lowering {}

  /** Makes a tally. */
  record NewTally() implements Lowering {}

  /** Makes a closure. */
  record Close() implements Lowering {}

  /** Runs the test of a {@code where} over a list. */
  record Scan(Body test, Goal goal) implements Lowering {
    /** What the code wants to know of the entries that pass. */
    public enum Goal {
      LIST,
      SIZE,
      IS_EMPTY,
      MIN
    }
  }

  /** Leaves the test of a route's closing {@code where} to the loop that follows the route. */
  record Defer(AnalysedFunction test) implements Lowering {}

  /** Breaks a rule. */
  record Invalid(Finding finding) implements Lowering {}
}
