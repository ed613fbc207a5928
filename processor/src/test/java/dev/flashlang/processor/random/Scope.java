package dev.flashlang.processor.random;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What generated code may name and do at one place. A block works on a copy. */
final class Scope {
  /** A variable. Lambdas cannot capture one that is assigned again. */
  record Variable(String name, Type type, boolean mutable) {}

  /**
   * The writes of one operator.
   *
   * @param tag what its rows start with
   * @param kinds the aggregator of each written property, or {@code =} for plain writes
   * @param sentToOwn the properties for which a pull has a message to its own vertex
   */
  record Writes(String operator, String tag, Map<Property, String> kinds, Set<Property> sentToOwn) {
    Writes(String operator, String tag) {
      this(operator, tag, new HashMap<>(), new HashSet<>());
    }
  }

  final List<Variable> variables = new ArrayList<>();

  /** The name of the operator's own vertex. */
  @Nullable String own;

  /** The name that may be assigned through. */
  @Nullable String assignable;

  /** Absent where code has no effects. */
  @Nullable Writes writes;

  /** Whether an exception may leave the function. */
  boolean mayThrow;

  boolean insideTry;
  boolean insideLoop;
  boolean mayReturn;

  Scope copy() {
    var copy = new Scope();
    copy.variables.addAll(variables);
    copy.own = own;
    copy.assignable = assignable;
    copy.writes = writes;
    copy.mayThrow = mayThrow;
    copy.insideTry = insideTry;
    copy.insideLoop = insideLoop;
    copy.mayReturn = mayReturn;
    return copy;
  }

  /** Returns the scope of a lambda with no effects. */
  Scope lambda(String parameter, Type type) {
    var inner = new Scope();
    variables.stream().filter(variable -> !variable.mutable).forEach(inner.variables::add);
    inner.own = own;
    return inner.declare(parameter, type, false);
  }

  Scope declare(String name, Type type, boolean mutable) {
    variables.add(new Variable(name, type, mutable));
    return this;
  }

  List<Variable> of(Type type) {
    return variables.stream().filter(variable -> variable.type == type).toList();
  }

  boolean writesRows() {
    return writes != null && has(Type.SINK);
  }

  boolean has(Type type) {
    return !of(type).isEmpty();
  }
}
