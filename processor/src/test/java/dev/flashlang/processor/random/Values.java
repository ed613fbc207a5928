package dev.flashlang.processor.random;

import java.util.List;
import java.util.Optional;

/**
 * Writes expressions. None but a {@link #literal} is a constant, so javac removes no branch.
 * Outside {@code try} none throws.
 */
final class Values {
  private final Draft draft;

  Values(Draft draft) {
    this.draft = draft;
  }

  Term of(Type type, Scope scope, int depth) {
    if (depth > 0 && type != Type.EDGE && draft.chance(8)) {
      Term test = of(Type.BOOLEAN, scope, depth - 1);
      return Term.conditional(test, of(type, scope, depth - 1), unowned(type, scope, depth - 1));
    }
    if (depth > 0 && Type.VALUES.contains(type) && draft.chance(7)) {
      return draft.bodies.query(type, scope, depth - 1);
    }
    if (Type.NUMBERS.contains(type)) {
      Optional<Term> unusual = unusual(type, scope);
      if (unusual.isPresent()) {
        return unusual.get();
      }
    }
    if (scope.has(type) && draft.chance(type == Type.VERTEX ? 80 : 35)) {
      return draft.variable(scope, type);
    }
    if (draft.chance(depth > 0 ? 40 : 75)) {
      Optional<Term> read = read(type, scope, depth);
      if (read.isPresent()) {
        return read.get();
      }
    }
    return computed(type, scope, depth);
  }

  /** Now and then returns a number from a pattern, or from an object of the driver. */
  private Optional<Term> unusual(Type type, Scope scope) {
    boolean storesMarks = draft.properties.stream().anyMatch(p -> p.storage() == Storage.MARK);
    if (draft.chance(storesMarks ? 15 : 2)) {
      return Optional.of(convert(new Marks(draft).match(scope), Type.INT, type));
    }
    return draft.chance(50) ? draft.captures.number(type, scope) : Optional.empty();
  }

  /** Returns a term that comes from the graph, and differs from vertex to vertex. */
  Term varied(Type type, Scope scope) {
    if (!Type.NUMBERS.contains(type) || draft.chance(15)) {
      return computed(type, scope, 0);
    }
    int factor = draft.pick(List.of(7, 389, 48_271));
    Term hash =
        draft
            .variable(scope, Type.VERTEX)
            .map("(%s.id() * " + factor + " & 1023)", (Node node) -> node.id * factor & 1023);
    if (type == Type.INT || type == Type.LONG) {
      long shift = draft.pick(List.of(0, 0, 0, 0, -20, Integer.MAX_VALUE - 1023));
      return convert(hash.map("(%s + " + shift + ")", (Long x) -> x + shift), Type.LONG, type);
    }
    // Fractions of many sizes make the order of a sum show.
    Term real =
        draft.hasSpecialReals && draft.chance(70)
            ? hash.map("special(%s)", Library::special)
            : hash.map("(100 / (%s - 300.7))", (Long x) -> 100 / (x - 300.7));
    return convert(real, Type.DOUBLE, type);
  }

  private Term computed(Type type, Scope scope, int depth) {
    return switch (type) {
      case INT, LONG, FLOAT, DOUBLE ->
          depth > 0 ? arithmetic(type, scope, depth - 1) : measure(type, scope, 0);
      case BOOLEAN -> test(scope, Math.max(0, depth - 1), depth > 0);
      case STRING -> text(scope, depth);
      case MARK -> new Marks(draft).make(scope);
      default -> draft.places.of(type, scope, depth);
    };
  }

  /**
   * Returns a term that is not just the operator's own vertex. The language leaves open whether a
   * plain copy of that parameter sees the call's writes.
   */
  Term unowned(Type type, Scope scope, int depth) {
    Term term = of(type, scope, depth);
    return term.code().equals(scope.own) ? draft.places.neighbourOrSelf(term) : term;
  }

  Term operand(Type type, Scope scope, int depth) {
    return Type.NUMBERS.contains(type) && draft.chance(30) ? literal(type) : of(type, scope, depth);
  }

  private Term literal(Type type) {
    int whole = draft.below(7) - 1;
    double real = draft.pick(List.of(0.0, -0.0, 0.1, 0.85, 1.0, -2.5, 1e7));
    return switch (type) {
      case INT -> Term.constant("(" + whole + ")", whole);
      case LONG -> Term.constant("(" + whole * 1_000_000_007L + "L)", whole * 1_000_000_007L);
      case FLOAT -> Term.constant("(" + (float) real + "f)", (float) real);
      default -> Term.constant("(" + real + ")", real);
    };
  }

  /** Reads a property of that type, or any number's converted to it. */
  private Optional<Term> read(Type type, Scope scope, int depth) {
    boolean numeric = Type.NUMBERS.contains(type);
    List<Property> readable =
        draft.properties.stream()
            .filter(property -> !property.onEdge() || scope.has(Type.EDGE))
            .filter(
                p ->
                    p.storage().type == type
                        || (numeric && Type.NUMBERS.contains(p.storage().type)))
            .toList();
    if (readable.isEmpty()) {
      return Optional.empty();
    }
    Property property = draft.pick(readable);
    Term element =
        property.onEdge()
            ? draft.variable(scope, Type.EDGE)
            : draft.places.receiver(scope, Math.max(0, depth - 1));
    return Optional.of(convert(field(element, property), property.storage().type, type));
  }

  static Term field(Term element, Property property) {
    var stored = new Term(element + "." + property.name(), call -> call.read(element, property));
    return property.storage().load(stored);
  }

  static Term convert(Term term, Type from, Type to) {
    return from == to ? term : term.map("((" + to.java + ") %s)", to::cast);
  }

  /** Returns a number that comes from the graph. */
  private Term measure(Type type, Scope scope, int depth) {
    if (scope.has(Type.EDGE) && draft.chance(50)) {
      Term edge = draft.variable(scope, Type.EDGE);
      return switch (draft.below(4)) {
        case 0 -> convert(edge.map("%s.id()", Hop::id), Type.LONG, type);
        case 1 -> convert(field(edge, Property.TOLL), Type.LONG, type);
        default -> convert(edge.map("%s.weight()", Hop::weight), Type.DOUBLE, type);
      };
    }
    if (type != Type.INT && draft.chance(30)) {
      return varied(type, scope);
    }
    Term vertex = draft.places.receiver(scope, depth);
    if (draft.chance(35)) {
      return convert(vertex.map("%s.id()", (Node node) -> node.id), Type.LONG, type);
    }
    Term whole =
        switch (draft.below(8)) {
          case 0, 1, 2 -> size(of(Type.VERTICES, scope, depth));
          case 3 -> size(of(Type.EDGES, scope, depth));
          case 4 -> vertex.join("%s.compareTo(%s)", of(Type.VERTEX, scope, depth), Node::compareTo);
          default -> field(vertex, Property.RATING);
        };
    return convert(whole, Type.INT, type);
  }

  private static Term size(Term list) {
    return list.map("%s.size()", (List<?> elements) -> elements.size());
  }

  private Term arithmetic(Type type, Scope scope, int depth) {
    if (draft.chance(25)) {
      return measure(type, scope, depth);
    }
    if (draft.chance(8)) {
      Term left = of(Type.VERTICES, scope, 0);
      Term common = Places.combine(left, "intersect", of(Type.VERTICES, scope, 0));
      return convert(size(common), Type.INT, type);
    }
    if (draft.chance(15)) {
      return convert(remainder(scope, depth), Type.INT, type);
    }
    Term left = of(type, scope, depth);
    Term right = operand(type, scope, depth);
    return calculate(type, left, draft.word("+ + + - * min max"), right);
  }

  /** Applies {@code + - *}, {@code min} or {@code max}. */
  static Term calculate(Type type, Term left, String operator, Term right) {
    Term result =
        operator.length() == 1
            ? left.join(
                "(%s " + operator + " %s)",
                right,
                (a, b) -> type.calculate(a, operator.charAt(0), b))
            : left.join(
                "Math." + operator + "(%s, %s)",
                right,
                (a, b) -> Aggregation.extreme(operator, a, b));
    return new Term(
        result.code(),
        call -> {
          Object value = result.on(call);
          call.world.computedNan |= Aggregation.isNan(value);
          return value;
        });
  }

  private Term remainder(Scope scope, int depth) {
    int modulus = 2 + draft.below(3);
    Term divisor = scope.insideTry ? of(Type.INT, scope, 0) : Term.constant("" + modulus, modulus);
    return of(Type.INT, scope, depth).join("(%s %% %s)", divisor, (Integer a, Integer b) -> a % b);
  }

  private Term test(Scope scope, int depth, boolean compound) {
    if (scope.has(Type.NULLS) && draft.chance(15)) {
      Term vertex = draft.variable(scope, Type.VERTEX);
      Term fails = draft.captures.nullTest(vertex);
      return scope.insideTry
          ? fails
          : Term.conditional(Captures.never(vertex), fails, comparison(scope, depth));
    }
    switch (draft.below(compound ? 15 : 12)) {
      case 0, 1:
        return of(Type.VERTEX, scope, depth)
            .join(
                "%s.isBefore(%s)",
                of(Type.VERTEX, scope, depth), (Node a, Node b) -> a.compareTo(b) < 0);
      case 2:
        Term other = draft.chance(50) ? Term.constant("null", null) : of(Type.VERTEX, scope, depth);
        return of(Type.MAYBE, scope, depth).join("(%s != %s)", other, (a, b) -> a != b);
      case 3:
        Type kind = scope.has(Type.SET) && draft.chance(60) ? Type.SET : Type.VERTICES;
        Term members = kind == Type.SET ? draft.variable(scope, kind) : of(kind, scope, depth);
        return Places.costed(members)
            .join(
                "%s.contains(%s)",
                of(draft.chance(60) ? Type.VERTEX : Type.MAYBE, scope, depth),
                (List<?> list, Object vertex) -> vertex != null && list.contains(vertex));
      case 4:
        return of(draft.chance(75) ? Type.VERTICES : Type.EDGES, scope, depth)
            .map("(!%s.isEmpty())", (List<?> list) -> !list.isEmpty());
      case 5, 6:
        return remainder(scope, depth).map("(%s != 0)", (Integer value) -> value != 0);
      case 12, 13:
        Term left = of(Type.BOOLEAN, scope, depth);
        Term right = of(Type.BOOLEAN, scope, depth);
        return draft.chance(50)
            ? new Term(
                "(" + left + " && " + right + ")", call -> left.holds(call) && right.holds(call))
            : new Term(
                "(" + left + " || " + right + ")", call -> left.holds(call) || right.holds(call));
      case 14:
        return of(Type.BOOLEAN, scope, depth).map("(!%s)", (Boolean value) -> !value);
      default:
        return comparison(scope, depth);
    }
  }

  private Term comparison(Scope scope, int depth) {
    Type type = draft.pick(Type.NUMBERS);
    Term left = of(type, scope, depth);
    return compare(type, left, draft.word("< <= >= !="), operand(type, scope, depth));
  }

  static Term compare(Type type, Term left, String operator, Term right) {
    return left.join(
        "(%s " + operator + " %s)",
        right,
        (Number a, Number b) -> {
          boolean less =
              type == Type.LONG ? a.longValue() < b.longValue() : a.doubleValue() < b.doubleValue();
          boolean equal = type == Type.LONG ? a.equals(b) : a.doubleValue() == b.doubleValue();
          boolean ordered = !Double.isNaN(a.doubleValue()) && !Double.isNaN(b.doubleValue());
          return switch (operator) {
            case "<" -> less;
            case "<=" -> less || equal;
            case ">=" -> ordered && !less;
            default -> !equal;
          };
        });
  }

  private Term text(Scope scope, int depth) {
    if (depth == 0) {
      return draft.places.receiver(scope, 0).map("%s.key()", Node::toString);
    }
    Type appended = draft.pick(List.of(Type.STRING, Type.INT, Type.LONG, Type.BOOLEAN));
    return of(Type.STRING, scope, depth - 1)
        .join(
            "clip(%s + %s)",
            of(appended, scope, depth - 1), (String a, Object b) -> Library.clip(a + b));
  }
}
