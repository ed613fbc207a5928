package dev.flashlang.processor.internal.check.shape;

import dev.flashlang.processor.internal.check.shape.ValueShape.Closure;
import dev.flashlang.processor.internal.check.shape.ValueShape.Conflict;
import dev.flashlang.processor.internal.check.shape.ValueShape.Cursor;
import dev.flashlang.processor.internal.check.shape.ValueShape.Edge;
import dev.flashlang.processor.internal.check.shape.ValueShape.Edges;
import dev.flashlang.processor.internal.check.shape.ValueShape.Members;
import dev.flashlang.processor.internal.check.shape.ValueShape.Null;
import dev.flashlang.processor.internal.check.shape.ValueShape.Plain;
import dev.flashlang.processor.internal.check.shape.ValueShape.Slice;
import dev.flashlang.processor.internal.check.shape.ValueShape.Tally;
import dev.flashlang.processor.internal.check.shape.ValueShape.Vertex;
import dev.flashlang.processor.internal.link.Boxes;
import dev.flashlang.processor.internal.read.ApiNames;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** What is known about a value where two paths meet. */
public final class ShapeJoins {
  private ShapeJoins() {}

  /**
   * Joins two values.
   *
   * @param converts whether each path may convert its value. Without that, both must already have
   *     the same registers, since a variable is not converted where it may be dead
   */
  public static Value join(Value one, Value other, boolean converts) {
    if (one.equals(other)) {
      return one;
    }
    ValueShape joined = join(one.shape(), other.shape(), converts);
    boolean same = Objects.equals(one.capture(), other.capture());
    return new Value(joined, same ? one.capture() : null);
  }

  public static boolean isRouteToVertices(ValueShape shape) {
    return shape instanceof Vertex || shape instanceof Slice || shape instanceof Members;
  }

  private static ValueShape join(ValueShape one, ValueShape other, boolean converts) {
    if (one.equals(other) || one instanceof Conflict) {
      return one;
    }
    if (other instanceof Conflict) {
      return other;
    }
    ValueShape joined;
    if (one instanceof Null || other instanceof Null) {
      joined = orNull(one instanceof Null ? other : one);
    } else if (one.getClass() == other.getClass()) {
      joined = alike(one, other);
    } else {
      joined = converts && isRouteToVertices(one) && isRouteToVertices(other) ? Slice.ANY : null;
    }
    if (joined != null) {
      return joined;
    }
    boolean twins = one.noun().equals(other.noun());
    return new Conflict(one.noun(), twins ? "a different one" : other.noun());
  }

  private static @Nullable ValueShape orNull(ValueShape shape) {
    if (shape instanceof Plain plain) {
      return Boxes.isReference(plain.type()) ? plain : null;
    }
    if (shape instanceof Edge edge) {
      return new Edge(edge.type(), edge.direction(), false, false);
    }
    if (shape instanceof Edges edges) {
      return new Edges(edges.type(), edges.direction(), edges.self(), false, false);
    }
    if (shape instanceof Vertex) {
      return Vertex.ANY;
    }
    if (shape instanceof Slice) {
      return Slice.ANY;
    }
    return shape instanceof Members || shape instanceof Tally ? shape : null;
  }

  private static @Nullable ValueShape alike(ValueShape one, ValueShape other) {
    boolean present = one.isPresent() && other.isPresent();
    if (one instanceof Plain a && other instanceof Plain b) {
      return plain(a, b);
    }
    if (one instanceof Vertex a && other instanceof Vertex b) {
      return new Vertex(a.role().join(b.role()));
    }
    if (one instanceof Slice) {
      return new Slice(present, null);
    }
    if (one instanceof Edge a && other instanceof Edge b) {
      return new Edge(
          common(a.type(), b.type()),
          common(a.direction(), b.direction()),
          a.atHand() && b.atHand(),
          present);
    }
    if (one instanceof Edges a && other instanceof Edges b) {
      return new Edges(
          common(a.type(), b.type()),
          common(a.direction(), b.direction()),
          a.self().join(b.self()),
          false,
          present);
    }
    if (one instanceof Cursor a && other instanceof Cursor b) {
      return a.site().equals(b.site())
          ? new Cursor(a.site(), join(a.list(), b.list(), false))
          : null;
    }
    if (one instanceof Closure a && other instanceof Closure b) {
      return a.code().equals(b.code()) ? closure(a, b) : null;
    }
    return null;
  }

  private static @Nullable ValueShape plain(Plain one, Plain other) {
    Type type = one.type();
    if (!type.equals(other.type())) {
      if (type.getOpcode(Opcodes.ILOAD) != other.type().getOpcode(Opcodes.ILOAD)) {
        return null;
      }
      type = Boxes.isReference(type) ? Type.getObjectType(ApiNames.OBJECT) : Type.INT_TYPE;
    }
    return new Plain(type, one.shared() || other.shared(), common(one.literal(), other.literal()));
  }

  private static @Nullable ValueShape closure(Closure one, Closure other) {
    var captured = new ArrayList<Value>();
    for (int i = 0; i < one.captured().size(); i++) {
      captured.add(join(one.captured().get(i), other.captured().get(i), false));
    }
    return captured.stream().anyMatch(value -> value.shape() instanceof Conflict)
        ? null
        : new Closure(one.method(), one.code(), List.copyOf(captured));
  }

  private static <T> @Nullable T common(@Nullable T one, @Nullable T other) {
    return Objects.equals(one, other) ? one : null;
  }
}
