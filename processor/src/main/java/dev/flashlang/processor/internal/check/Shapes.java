package dev.flashlang.processor.internal.check;

import dev.flashlang.processor.internal.check.Shape.Closure;
import dev.flashlang.processor.internal.check.Shape.Cursor;
import dev.flashlang.processor.internal.check.Shape.Edge;
import dev.flashlang.processor.internal.check.Shape.Edges;
import dev.flashlang.processor.internal.check.Shape.Members;
import dev.flashlang.processor.internal.check.Shape.Null;
import dev.flashlang.processor.internal.check.Shape.Plain;
import dev.flashlang.processor.internal.check.Shape.Slice;
import dev.flashlang.processor.internal.check.Shape.Tally;
import dev.flashlang.processor.internal.check.Shape.Vertex;
import dev.flashlang.processor.internal.read.Api;
import dev.flashlang.processor.internal.read.Boxes;
import dev.flashlang.processor.internal.read.Property;
import dev.flashlang.processor.internal.read.Unit;
import java.util.Set;
import org.objectweb.asm.Type;

/** The shapes that Java's types stand for in one program. */
public final class Shapes {
  private final Unit unit;

  Shapes(Unit unit) {
    this.unit = unit;
  }

  /** Returns the shape of each entry of a list, or of a route while an operator follows it. */
  public static Shape element(Shape list, boolean followed) {
    if (list instanceof Edges edges) {
      return new Edge(edges.type(), edges.direction(), followed, true);
    }
    return new Vertex(followed ? Role.TARGET : Role.SOME);
  }

  /** Returns whether code can turn a value of one shape into the other. */
  static boolean converts(Shape from, Shape to) {
    if (from instanceof Null) {
      return !(to instanceof Closure || to instanceof Cursor);
    }
    return from.getClass() == to.getClass()
        || (from instanceof Plain && Joins.isRouteToVertices(to))
        || (to instanceof Slice && Joins.isRouteToVertices(from));
  }

  /** Returns whether that conversion can throw. */
  static boolean mayFail(Shape from, Shape to) {
    return (to.isLowered() && to.isPresent() && !from.isPresent())
        || (from instanceof Plain && to.isLowered());
  }

  /** Returns the shape of an object that comes from the driver or from foreign code. */
  Shape imported(Type type, boolean shared) {
    String name = type.getSort() == Type.OBJECT ? type.getInternalName() : "";
    if (name.equals(unit.name())) {
      return Vertex.ANY;
    }
    return switch (name) {
      case Api.VERTICES, Api.ROUTE -> Slice.ANY;
      case Api.VERTEX_SET -> new Members();
      default -> new Plain(type, shared && Boxes.isReference(type), null);
    };
  }

  /** Returns the most general shape that the program's own code can give a type. */
  Shape declared(Type type) {
    String name = type.getSort() == Type.OBJECT ? type.getInternalName() : "";
    if (name.equals(Api.EDGE) || unit.isEdgeClass(name)) {
      return new Edge(name.equals(Api.EDGE) ? null : name, null, false, false);
    }
    return switch (name) {
      case Api.VERTEX -> Vertex.ANY;
      case Api.EDGES -> new Edges(null, null, Role.SOME, false, false);
      case Api.TALLY -> new Tally();
      default -> imported(type, false);
    };
  }

  /** Returns a value as it passes through a parameter or a result of {@code type}. */
  Value passed(Value value, Type type) {
    Shape shape = value.shape();
    if (shape instanceof Plain plain) {
      shape = imported(type, plain.shared());
      if (plain.literal() != null) {
        shape = new Plain(type, false, plain.literal());
      }
    } else if (shape instanceof Null
        && !Set.of(Api.OBJECT, Api.ROUTE).contains(type.getInternalName())) {
      shape = declared(type);
    }
    return new Value(shape, value.capture());
  }

  /** Returns the shape of a property's value. */
  static Shape of(Property property) {
    return switch (property.storage()) {
      case VERTEX -> Vertex.ANY;
      case VERTICES -> Slice.ANY;
      default -> new Plain(property.type(), property.storage().isReference(), null);
    };
  }
}
