package dev.flashlang.processor.internal.check.shape;

import dev.flashlang.processor.internal.link.Boxes;
import dev.flashlang.processor.internal.read.Code;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;

/**
 * What a value is inside an operator. Only {@link Plain} and {@link Null} stay as they are; the
 * others are <i>lowered</i> to primitives and arrays.
 */
public sealed interface ValueShape {
  /** Returns its name in a message to the user. */
  String noun();

  /** Returns whether the compiler replaces the object. */
  default boolean isLowered() {
    return true;
  }

  default boolean isPrimitive() {
    return this instanceof Plain plain && !Boxes.isReference(plain.type());
  }

  /** Returns whether the value is known not to be {@code null}. */
  default boolean isPresent() {
    return true;
  }

  /** Returns the shape of the same value once it has passed a null check. */
  default ValueShape present() {
    return this;
  }

  /**
   * A primitive or an ordinary object.
   *
   * @param shared whether the object is known to come from outside the call, which then cannot
   *     change it
   * @param literal the class, if this is a class literal
   */
  record Plain(Type type, boolean shared, @Nullable Type literal) implements ValueShape {
    /** Returns the shape of a primitive, or of an object that this call may change. */
    public static Plain of(Type type) {
      return new Plain(type, false, null);
    }

    @Override
    public String noun() {
      return "an ordinary object";
    }

    @Override
    public boolean isLowered() {
      return false;
    }
  }

  /**
   * The constant {@code null}, until it meets a value that tells whether it is a vertex, a list or
   * an object.
   */
  record Null() implements ValueShape {
    @Override
    public String noun() {
      return "null";
    }

    @Override
    public boolean isLowered() {
      return false;
    }

    @Override
    public boolean isPresent() {
      return false;
    }
  }

  /** A vertex, held as its index. */
  record Vertex(VertexRole role) implements ValueShape {
    public static final Vertex OWN = new Vertex(VertexRole.OWN);
    public static final Vertex SOME = new Vertex(VertexRole.SOME);
    public static final Vertex ANY = new Vertex(VertexRole.ANY);

    @Override
    public String noun() {
      return "a vertex";
    }

    @Override
    public boolean isPresent() {
      return role != VertexRole.ANY;
    }

    @Override
    public ValueShape present() {
      return isPresent() ? this : SOME;
    }
  }

  /**
   * A {@code Vertices}: a range of a sorted array.
   *
   * @param whole the direction, if these are exactly the neighbours of the own vertex
   */
  record Slice(boolean isPresent, @Nullable EdgeDirection whole) implements ValueShape {
    public static final Slice SOME = new Slice(true, null);
    public static final Slice ANY = new Slice(false, null);

    @Override
    public String noun() {
      return "a list of vertices";
    }

    @Override
    public ValueShape present() {
      return new Slice(true, whole);
    }
  }

  /** A {@code VertexSet}. */
  record Members() implements ValueShape {
    @Override
    public String noun() {
      return "a set of vertices";
    }
  }

  /**
   * An entry of an adjacency.
   *
   * @param type the edge class, if there is one and it is known
   * @param atHand whether it is the one that the route is following
   */
  record Edge(
      @Nullable String type, @Nullable EdgeDirection direction, boolean atHand, boolean isPresent)
      implements ValueShape {
    @Override
    public String noun() {
      return "an edge";
    }

    @Override
    public ValueShape present() {
      return new Edge(type, direction, atHand, true);
    }

    /** Returns the end to which the edge leads. */
    public VertexRole other() {
      return atHand ? VertexRole.TARGET : VertexRole.SOME;
    }
  }

  /**
   * Entries of one vertex's adjacency.
   *
   * @param whole whether they are all of those entries, and not what a {@code where} has left
   */
  record Edges(
      @Nullable String type,
      @Nullable EdgeDirection direction,
      VertexRole self,
      boolean whole,
      boolean isPresent)
      implements ValueShape {
    @Override
    public String noun() {
      return "a list of edges";
    }

    @Override
    public ValueShape present() {
      return new Edges(type, direction, self, whole, true);
    }
  }

  /** A {@code Tally}, held as one of the worker's counters. */
  record Tally() implements ValueShape {
    @Override
    public String noun() {
      return "a tally";
    }
  }

  /**
   * An iterator. Its position is kept in registers that belong to {@code site}, so it cannot be
   * passed, captured or returned.
   */
  record Cursor(AbstractInsnNode site, ValueShape list) implements ValueShape {
    @Override
    public String noun() {
      return "an iterator over vertices or edges";
    }
  }

  /** A lambda that takes, returns or captures a lowered value. It implements {@code method}. */
  record Closure(String method, Code code, List<Value> captured) implements ValueShape {
    @Override
    public String noun() {
      return "a lambda that uses a vertex or an edge";
    }
  }

  /** Values that met on different paths and have no common form. Using it is an error. */
  record Conflict(String one, String other) implements ValueShape {
    @Override
    public String noun() {
      return one;
    }
  }
}
