package dev.flashlang.processor.random;

import java.util.List;
import java.util.Objects;

/** Writes expressions for vertices, lists of vertices and lists of edges. */
final class Places {
  private final Draft draft;

  Places(Draft draft) {
    this.draft = draft;
  }

  Term of(Type type, Scope scope, int depth) {
    return switch (type) {
      case VERTEX -> vertex(scope, depth);
      case MAYBE -> maybe(scope, depth);
      case VERTICES -> vertices(scope, depth);
      case EDGES -> edges(scope, depth);
      default -> draft.variable(scope, type);
    };
  }

  /** Returns a vertex to read or send to. Inside {@code try} it may be {@code null}. */
  Term receiver(Scope scope, int depth) {
    if (scope.insideTry && draft.chance(15)) {
      return draft.values.unowned(Type.MAYBE, scope, depth).map("%s", Objects::requireNonNull);
    }
    if (scope.has(Type.EDGE) && draft.chance(45)) {
      return end(scope);
    }
    return draft.values.of(Type.VERTEX, scope, depth);
  }

  /** Returns a vertex that is at hand: a variable, or an end of an edge. */
  Term atHand(Scope scope) {
    boolean viaEdge = scope.has(Type.EDGE) && (!scope.has(Type.VERTEX) || draft.chance(60));
    return viaEdge ? end(scope) : draft.variable(scope, Type.VERTEX);
  }

  Term end(Scope scope) {
    Term edge = draft.variable(scope, Type.EDGE);
    return switch (draft.below(4)) {
      case 0 -> edge.map("%s.src()", Hop::src);
      case 1 -> edge.map("%s.dst()", Hop::dst);
      default -> edge.map("%s.other()", Hop::other);
    };
  }

  Term neighbourOrSelf(Term vertex) {
    return orElse(extreme(neighbours(vertex)), vertex);
  }

  private Term vertex(Scope scope, int depth) {
    if (scope.has(Type.EDGE) && draft.chance(60)) {
      return end(scope);
    }
    Term fallback = draft.variable(scope, Type.VERTEX);
    if (scope.insideTry && draft.chance(30)) {
      return neighbours(fallback).map("%s.get(1)", (List<Node> list) -> list.get(1));
    }
    if (depth == 0 && draft.chance(40)) {
      return fallback;
    }
    return orElse(draft.values.unowned(Type.MAYBE, scope, Math.max(0, depth - 1)), fallback);
  }

  private Term orElse(Term maybe, Term fallback) {
    if (maybe.code().length() > 25 || draft.chance(30)) {
      return maybe.join("orElse(%s, %s)", fallback, Objects::requireNonNullElse);
    }
    return Term.conditional(maybe.map("%s == null", Objects::isNull), fallback, maybe);
  }

  private Term maybe(Scope scope, int depth) {
    if (depth > 0 && draft.chance(25)) {
      return Term.conditional(
          draft.values.of(Type.BOOLEAN, scope, depth - 1),
          draft.values.unowned(Type.VERTEX, scope, depth - 1),
          Term.constant("null", null));
    }
    return draft.chance(40)
        ? draft.variable(scope, Type.VERTEX)
        : extreme(draft.values.of(Type.VERTICES, scope, Math.max(0, depth - 1)));
  }

  private Term extreme(Term list) {
    return draft.chance(50)
        ? list.map("%s.min()", (List<Node> all) -> all.isEmpty() ? null : all.get(0))
        : list.map("%s.max()", (List<Node> all) -> all.isEmpty() ? null : all.get(all.size() - 1));
  }

  Term neighbours(Term vertex) {
    String direction = draft.word("out in both");
    return vertex.map("%s." + direction + "()", (Node node) -> node.neighbours(direction));
  }

  Term hops(Term vertex) {
    String direction = draft.word("out in both");
    return vertex.map("%s." + direction + "E(Link.class)", (Node node) -> node.hops(direction));
  }

  private Term vertices(Scope scope, int depth) {
    if (depth == 0 || draft.chance(30)) {
      return neighbours(
          depth == 0 ? draft.variable(scope, Type.VERTEX) : receiver(scope, depth - 1));
    }
    Term list = costed(draft.values.of(Type.VERTICES, scope, depth - 1));
    int count = draft.below(4);
    return switch (draft.below(9)) {
      case 0 ->
          list.map("%s.limit(" + count + ")", (List<?> all) -> all.stream().limit(count).toList());
      case 1 ->
          list.map("%s.skip(" + count + ")", (List<?> all) -> all.stream().skip(count).toList());
      case 2 -> list.map("%s.distinct()", (List<?> all) -> all.stream().distinct().toList());
      case 3, 4, 5 ->
          combine(
              list,
              draft.word("union intersect minus"),
              draft.values.of(Type.VERTICES, scope, depth - 1));
      default -> where(list, Type.VERTEX, scope, depth - 1);
    };
  }

  private Term edges(Scope scope, int depth) {
    if (depth > 0 && draft.chance(50)) {
      return where(draft.values.of(Type.EDGES, scope, depth - 1), Type.EDGE, scope, depth - 1);
    }
    return hops(draft.variable(scope, Type.VERTEX));
  }

  Term where(Term list, Type element, Scope scope, int depth) {
    String name = draft.name(element == Type.EDGE ? "e" : "w");
    // A test that names nothing but its element is one that the compiler may hoist.
    Scope visible = element == Type.VERTEX && draft.chance(40) ? new Scope() : scope;
    Scope inner = visible.lambda(name, element);
    inner.insideTry = scope.insideTry;
    return where(list, name, draft.values.of(Type.BOOLEAN, inner, depth));
  }

  static Term where(Term list, String name, Term test) {
    return new Term(
        list + ".where(" + name + " -> " + test + ")",
        call ->
            call.world.spend(list.<List<?>>on(call)).stream()
                .filter(value -> test.holds(call.with(name, value)))
                .toList());
  }

  static Term combine(Term left, String operation, Term right) {
    return costed(left)
        .join(
            "%s." + operation + "(%s)",
            costed(right),
            (List<Node> a, List<Node> b) -> World.combine(a, operation, b));
  }

  static Term costed(Term list) {
    return new Term(list.code(), call -> call.world.spend(list.<List<?>>on(call)));
  }
}
