package dev.flashlang.processor.internal.race.heap;

import dev.flashlang.processor.internal.read.ApiNames;
import java.util.ArrayDeque;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.AbstractInsnNode;

/** Stands for all objects that one instruction makes under one chain of calls. */
public final class HeapObject {
  /** The field for the entries of an array or a collection, and for the values of a map. */
  public static final String ELEMENTS = "<elements>";

  /** The field for the keys of a map. */
  public static final String KEYS = "<keys>";

  /** The field in which a view of the JDK's, such as a sublist, has the object that it shows. */
  public static final String BACKING = "<backing>";

  static final HeapObject IMMUTABLE = new HeapObject(ApiNames.OBJECT, Kind.FROM_JDK, null);

  /** How much is known of an object's class. */
  public enum Kind {
    /** It is of exactly its type. */
    EXACT,
    /** It is a lambda, whose fields are what it captured, by position. */
    LAMBDA,
    /** The JDK has made it, with a class of its own. */
    FROM_JDK,
    /** It is of any subtype of its type. */
    UNKNOWN
  }

  /** What a constructor or a factory of the JDK can make true of an object. */
  public enum Trait {
    SYNCHRONISED,
    /** Reading it changes it, as with a {@code LinkedHashMap} in access order. */
    REORDERS_ON_READ
  }

  /** An instruction under one chain of calls. */
  public record Place(Invocation invocation, AbstractInsnNode instruction) {}

  private final String type;
  private final Kind kind;
  private final @Nullable Place origin;
  private final Map<String, ReferenceCell> fields = new LinkedHashMap<>();
  private final Set<Trait> traits = EnumSet.noneOf(Trait.class);
  private boolean open;

  HeapObject(String type, Kind kind, @Nullable Place origin) {
    this.type = type;
    this.kind = kind;
    this.origin = origin;
    this.open = kind == Kind.UNKNOWN;
  }

  /** Returns the internal name of its class, or the descriptor of an array. */
  public String type() {
    return type;
  }

  public Kind kind() {
    return kind;
  }

  /** Returns where it is made or first seen, unless it stands for any object of its type. */
  public @Nullable Place origin() {
    return origin;
  }

  /** Returns whether it stands for all objects of its type whose making was not seen. */
  public boolean standsForMany() {
    return kind == Kind.UNKNOWN && origin == null;
  }

  public boolean isImmutable() {
    return equals(IMMUTABLE);
  }

  /** Returns whether an operator makes it. */
  public boolean isMadeInOperator() {
    return origin != null && origin.invocation().context().isInOperator();
  }

  public boolean has(Trait trait) {
    return traits.contains(trait);
  }

  public void add(Trait trait) {
    traits.add(trait);
  }

  /** Returns whether code that was not followed may have stored into it. */
  public boolean isOpen() {
    return open;
  }

  /** Notes that it was handed to code that is not followed. */
  public void open() {
    if (!open && !isImmutable() && kind != Kind.LAMBDA) {
      open = true;
      fields.values().forEach(ReferenceCell::wakeReaders);
    }
  }

  /** Returns this object and all that it is a view of, once tracing has ended. */
  public Set<HeapObject> withBacking() {
    var all = new HashSet<HeapObject>();
    var waiting = new ArrayDeque<>(List.of(this));
    while (!waiting.isEmpty()) {
      HeapObject next = waiting.pop();
      if (!next.isImmutable() && all.add(next)) {
        next.field(BACKING).content().forEach(shown -> waiting.add(shown.object()));
      }
    }
    return all;
  }

  /** Returns a field, by its name alone. */
  public ReferenceCell field(String name) {
    return fields.computeIfAbsent(name, key -> new ReferenceCell());
  }
}
