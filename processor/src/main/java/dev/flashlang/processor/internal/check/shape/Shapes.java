package dev.flashlang.processor.internal.check.shape;

import dev.flashlang.processor.internal.check.shape.ValueShape.Closure;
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
import dev.flashlang.processor.internal.read.PropertyField;
import dev.flashlang.processor.internal.read.Unit;
import java.util.Set;
import org.objectweb.asm.Type;

/** The shapes that Java's types stand for in one program. */
public final class Shapes {
  private final Unit unit;

  public Shapes(Unit unit) {
    this.unit = unit;
  }

  /** Returns the shape of each entry of a list, or of a route while an operator follows it. */
  public static ValueShape element(ValueShape list, boolean followed) {
    if (list instanceof Edges edges) {
      return new Edge(edges.type(), edges.direction(), followed, true);
    }
    return new Vertex(followed ? VertexRole.TARGET : VertexRole.SOME);
  }

  /** Returns whether code can turn a value of one shape into the other. */
  public static boolean converts(ValueShape from, ValueShape to) {
    if (from instanceof Null) {
      return !(to instanceof Closure || to instanceof Cursor);
    }
    return from.getClass() == to.getClass()
        || (from instanceof Plain && ShapeJoins.isRouteToVertices(to))
        || (to instanceof Slice && ShapeJoins.isRouteToVertices(from));
  }

  /** Returns whether that conversion can throw. */
  public static boolean mayFail(ValueShape from, ValueShape to) {
    return (to.isLowered() && to.isPresent() && !from.isPresent())
        || (from instanceof Plain && to.isLowered());
  }

  /** Returns the shape of an object that comes from the driver or from foreign code. */
  public ValueShape imported(Type type, boolean shared) {
    String name = type.getSort() == Type.OBJECT ? type.getInternalName() : "";
    if (name.equals(unit.name())) {
      return Vertex.ANY;
    }
    return switch (name) {
      case ApiNames.VERTICES, ApiNames.ROUTE -> Slice.ANY;
      case ApiNames.VERTEX_SET -> new Members();
      default -> new Plain(type, shared && Boxes.isReference(type), null);
    };
  }

  /** Returns the most general shape that the program's own code can give a type. */
  public ValueShape declared(Type type) {
    String name = type.getSort() == Type.OBJECT ? type.getInternalName() : "";
    if (name.equals(ApiNames.EDGE) || unit.isEdgeClass(name)) {
      return new Edge(name.equals(ApiNames.EDGE) ? null : name, null, false, false);
    }
    return switch (name) {
      case ApiNames.VERTEX -> Vertex.ANY;
      case ApiNames.EDGES -> new Edges(null, null, VertexRole.SOME, false, false);
      case ApiNames.TALLY -> new Tally();
      default -> imported(type, false);
    };
  }

  /** Returns a value as it passes through a parameter or a result of {@code type}. */
  public Value passed(Value value, Type type) {
    ValueShape shape = value.shape();
    if (shape instanceof Plain plain) {
      shape = imported(type, plain.shared());
      if (plain.literal() != null) {
        shape = new Plain(type, false, plain.literal());
      }
    } else if (shape instanceof Null
        && !Set.of(ApiNames.OBJECT, ApiNames.ROUTE).contains(type.getInternalName())) {
      shape = declared(type);
    }
    return new Value(shape, value.capture());
  }

  /** Returns the shape of a property's value. */
  public static ValueShape of(PropertyField property) {
    return switch (property.storage().form()) {
      case VERTEX -> Vertex.ANY;
      case VERTICES -> Slice.ANY;
      case PLAIN -> new Plain(property.type(), property.storage().isReference(), null);
    };
  }
}
