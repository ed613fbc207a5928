package dev.flashlang.processor.random;

import java.util.List;
import java.util.stream.Stream;

/**
 * Writes the functions that say where a push or a pull goes. Their naive value is a list of nodes
 * or of hops.
 *
 * @param scope the driver's variables
 */
record Routes(Draft draft, Scope scope, boolean overEdges) {
  /** Returns any route. With {@code throwing}, one of its functions may throw. */
  Key any(int depth, boolean throwing) {
    String name = draft.name("v");
    Scope inner = scope.lambda(name, Type.VERTEX);
    int choice = draft.below(20);
    Term route;
    if (choice < 12) {
      route = ownEdges(name);
    } else if (overEdges || choice < 16) {
      route = draft.values.of(overEdges ? Type.EDGES : Type.VERTICES, inner, depth);
    } else if (choice == 16) {
      route = draft.variable(inner, Type.SET).map("%s", World::byId);
    } else {
      Term vertex = draft.values.of(Type.MAYBE, inner, depth);
      Term list = vertex.map("%s", (Node node) -> Stream.ofNullable(node).toList());
      return new Key(name, throwing ? draft.failures.before(list, inner) : list);
    }
    while (draft.chance(30)) {
      route = draft.places.where(route, element(), inner, draft.below(depth + 1));
    }
    if (throwing) {
      return new Key(name, throwing(route, name));
    }
    if (draft.chance(4)) {
      Term test = draft.values.of(Type.BOOLEAN, inner, 0);
      route = Term.conditional(test, route, Term.constant("null", List.of()));
    }
    return new Key(name, route);
  }

  /** Returns the edges of the vertex, perhaps with short tests that a gather may hoist. */
  Key simple(boolean throwing) {
    String name = draft.name("v");
    Term route = ownEdges(name);
    while (draft.extra(24)) {
      route = where(route, name, false);
    }
    if (throwing) {
      route = throwing(route, name);
    } else if (scope.has(Type.NULLS) && draft.chance(30)) {
      route = nullTest(route, Captures.never(Term.variable(name)));
    }
    return new Key(name, route);
  }

  private Term throwing(Term route, String own) {
    if (scope.has(Type.NULLS) && draft.chance(50)) {
      return nullTest(route, draft.relays.test(scope.lambda(own, Type.VERTEX)));
    }
    if (draft.chance(20)) {
      return draft.failures.before(route, scope.lambda(own, Type.VERTEX));
    }
    Term tested = where(route, own, true);
    return draft.chance(40) ? where(tested, own, false) : tested;
  }

  private Term where(Term route, String own, boolean throwing) {
    String name = draft.name("w");
    Scope inner =
        (draft.chance(45) ? scope.lambda(own, Type.VERTEX) : scope).lambda(name, element());
    Term test = draft.relays.test(inner);
    return Places.where(route, name, throwing ? draft.failures.before(test, inner) : test);
  }

  /** Adds a test that throws on whatever passes {@code guard}. */
  private Term nullTest(Term route, Term guard) {
    String name = draft.name("w");
    Term entry = Term.variable(name);
    Term test = draft.captures.nullTest(overEdges ? entry.map("%s.other()", Hop::other) : entry);
    return Places.where(Places.where(route, name, guard), name, test);
  }

  private Term ownEdges(String name) {
    Term own = Term.variable(name);
    return overEdges ? draft.places.hops(own) : draft.places.neighbours(own);
  }

  private Type element() {
    return overEdges ? Type.EDGE : Type.VERTEX;
  }
}
