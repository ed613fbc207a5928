package dev.flashlang.processor.random;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One call of a generated lambda or method: its variables, and what it owns. */
final class Call {
  final World world;
  private final @Nullable Call outer;
  private final Map<String, @Nullable Object> variables = new HashMap<>();

  /** The name of the vertex or edge through which {@link #writes} are visible. */
  private final @Nullable String owner;

  private final Map<Property, @Nullable Object> writes;

  /** Starts the driver. */
  Call(World world) {
    this(world, null, null, new HashMap<>());
  }

  private Call(
      World world,
      @Nullable Call outer,
      @Nullable String owner,
      Map<Property, @Nullable Object> writes) {
    this.world = world;
    this.outer = outer;
    this.owner = owner;
    this.writes = writes;
  }

  /** Starts a function of an operator that may assign to the parameter {@code owned}. */
  Call owning(@Nullable String owned) {
    return new Call(world, this, owned, new HashMap<>());
  }

  /** Starts a helper, whose {@code this} is owned if its receiver is. */
  Call helper(String receiver) {
    return new Call(world, null, receiver.equals(owner) ? "this" : null, writes);
  }

  /** Declares or assigns a variable. Names are unique in a program, so blocks need no scopes. */
  Call with(String name, @Nullable Object value) {
    variables.put(name, value);
    return this;
  }

  @Nullable Object variable(String name) {
    return variables.containsKey(name) ? variables.get(name) : outer.variable(name);
  }

  @Nullable Object read(Term element, Property property) {
    if (element.code().equals(owner) && writes.containsKey(property)) {
      return writes.get(property);
    }
    return World.propertiesOf(element.on(this))[property.index()];
  }

  void write(Property property, @Nullable Object value) {
    writes.put(property, value);
  }

  /** Hands over the plain writes. Of two calls that assign one edge, the earlier wins. */
  void finish() {
    writes.forEach((property, value) -> world.inbox(variable(owner), property, "=").add(value));
  }
}
