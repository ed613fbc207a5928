package dev.flashlang.processor.internal.check;

import dev.flashlang.processor.internal.read.Code;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;

/** What a value is inside an operator. All but {@link Plain} and {@link Null} are no objects. */
public sealed interface Shape {
  /** Returns its name in a message to the user. */
  String noun();

  /** Returns whether the compiler replaces the object. */
  default boolean isLowered() {
    return true;
  }

  /** Returns whether the value is known not to be {@code null}. */
  default boolean isPresent() {
    return true;
  }

  /** Returns the shape of the same value once it has passed a null check. */
  default Shape present() {
    return this;
  }

  /**
   * A primitive or an ordinary object.
   *
   * @param shared whether the object is known to come from outside the call, which then cannot
   *     change it
   * @param literal the class, if this is a class literal
   */
  record Plain(Type type, boolean shared, @Nullable Type literal) implements Shape {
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

  /** The constant, before it has met a value that tells what it stands for. */
  record Null() implements Shape {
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

  /** An index. */
  record Vertex(Role role) implements Shape {
    public static final Vertex OWN = new Vertex(Role.OWN);
    public static final Vertex SOME = new Vertex(Role.SOME);
    public static final Vertex ANY = new Vertex(Role.ANY);

    @Override
    public String noun() {
      return "a vertex";
    }

    @Override
    public boolean isPresent() {
      return role != Role.ANY;
    }

    @Override
    public Shape present() {
      return isPresent() ? this : SOME;
    }
  }

  /**
   * A {@code Vertices}: a range of a sorted array.
   *
   * @param whole the direction, if these are exactly the neighbours of the own vertex
   */
  record Slice(boolean isPresent, @Nullable Direction whole) implements Shape {
    public static final Slice SOME = new Slice(true, null);
    public static final Slice ANY = new Slice(false, null);

    @Override
    public String noun() {
      return "a list of vertices";
    }

    @Override
    public Shape present() {
      return new Slice(true, whole);
    }
  }

  /** A {@code VertexSet}. */
  record Members() implements Shape {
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
      @Nullable String type, @Nullable Direction direction, boolean atHand, boolean isPresent)
      implements Shape {
    @Override
    public String noun() {
      return "an edge";
    }

    @Override
    public Shape present() {
      return new Edge(type, direction, atHand, true);
    }

    /** Returns the end to which the edge leads. */
    public Role other() {
      return atHand ? Role.TARGET : Role.SOME;
    }
  }

  /**
   * Entries of one vertex's adjacency.
   *
   * @param whole whether no test has thinned them
   */
  record Edges(
      @Nullable String type,
      @Nullable Direction direction,
      Role self,
      boolean whole,
      boolean isPresent)
      implements Shape {
    @Override
    public String noun() {
      return "a list of edges";
    }

    @Override
    public Shape present() {
      return new Edges(type, direction, self, whole, true);
    }
  }

  /** A worker's counter. */
  record Tally() implements Shape {
    @Override
    public String noun() {
      return "a tally";
    }
  }

  /** An iterator. Its position lives with the instruction that made it, so it cannot travel. */
  record Cursor(AbstractInsnNode site, Shape list) implements Shape {
    @Override
    public String noun() {
      return "an iterator over vertices or edges";
    }
  }

  /** A lambda that takes, returns or captures a lowered value. It implements {@code method}. */
  record Closure(String method, Code code, List<Value> captured) implements Shape {
    @Override
    public String noun() {
      return "a lambda that uses a vertex or an edge";
    }
  }

  /** Values that met on different paths and have no common form. Using it is an error. */
  record Conflict(String one, String other) implements Shape {
    @Override
    public String noun() {
      return one;
    }
  }
}
