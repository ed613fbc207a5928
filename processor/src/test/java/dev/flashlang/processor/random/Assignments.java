package dev.flashlang.processor.random;

import java.util.List;

/** Writes one assignment to a property, plain or with an aggregator, that the language allows. */
record Assignments(Draft draft, Scope scope, int depth) {
  Statement write() {
    Scope.Writes writes = scope.writes;
    boolean ownsEdge =
        scope.of(Type.EDGE).stream().anyMatch(edge -> edge.name().equals(scope.assignable));
    if (writes.operator().equals("spread")) {
      Property property = draft.pick(Spreads.changeable(draft));
      List<String> kinds = property.storage().converging();
      return message(property, writes.kinds().computeIfAbsent(property, key -> draft.pick(kinds)));
    }
    boolean onEdge = scope.has(Type.EDGE) && !draft.properties(true).isEmpty() && draft.chance(55);
    Property property = draft.pick(draft.properties(onEdge));
    boolean mayAssign = scope.assignable != null && ownsEdge == onEdge;
    String kind = writes.kinds().computeIfAbsent(property, unused -> kind(property, mayAssign));
    if (!kind.equals("=")) {
      return message(property, kind);
    }
    return mayAssign ? plain(property) : Statement.NOTHING;
  }

  private String kind(Property property, boolean mayAssign) {
    if (mayAssign && draft.chance(75)) {
      return "=";
    }
    Storage storage = property.storage();
    return storage.takesBytes() && draft.chance(5)
        ? Aggregation.NARROWED_REDUCE
        : draft.pick(storage.aggregators);
  }

  private Statement plain(Property property) {
    Storage storage = property.storage();
    Term value = draft.values.operand(storage.type, scope, depth);
    String target = scope.assignable + "." + property.name();
    if (storage.java.equals(storage.type.java)
        && Type.NUMBERS.contains(storage.type)
        && draft.chance(35)) {
      Term old = Values.field(Term.variable(scope.assignable), property);
      Term sum = Values.calculate(storage.type, old, "+", value);
      return Statement.simple(target + " += " + value, call -> call.write(property, sum.on(call)));
    }
    return assign(scope.assignable, property, value);
  }

  static Statement assign(String owner, Property property, Term value) {
    Term stored = property.storage().store(value);
    return Statement.simple(
        owner + "." + property.name() + " = " + stored,
        call -> call.write(property, stored.on(call)));
  }

  private Statement message(Property property, String aggregator) {
    Storage storage = property.storage();
    Term target = property.onEdge() ? draft.variable(scope, Type.EDGE) : target();
    if (storage.isNumber()
        && !aggregator.endsWith("reduce")
        && !mustBeSpelledOut(storage, aggregator)
        && draft.chance(20)) {
      Storage cast = storage.takesBytes() && draft.chance(40) ? Storage.BYTE : storage;
      boolean onBits = aggregator.endsWith("or") || aggregator.endsWith("and");
      Type type = draft.pick(onBits ? List.of(Type.INT, Type.LONG) : Type.NUMBERS);
      Term wide = draft.values.operand(type, scope, depth);
      // The cast stands around the aggregator, but converts each message.
      Term converted = wide.map("%s", cast::narrow);
      boolean isImplied =
          isCompound(aggregator) && cast == storage && !storage.isBox() && draft.chance(60);
      String written = isImplied ? "" : "(" + cast.primitive() + ") ";
      return send(target, property, written, aggregator, converted);
    }
    Term value = draft.values.operand(messageType(storage, aggregator), scope, depth);
    return isCompound(aggregator) && draft.chance(15)
        ? spelledOut(target, property, aggregator, value)
        : send(target, property, aggregator, value);
  }

  Statement send(Term target, Property property, String aggregator, Term value) {
    return mustBeSpelledOut(property.storage(), aggregator)
        ? spelledOut(target, property, aggregator, value)
        : send(target, property, property.storage().cast(), aggregator, value);
  }

  /** Writes a compound assignment as {@code to.p = to.p + sum(x)}, in a helper. */
  private Statement spelledOut(Term target, Property property, String aggregator, Term value) {
    Storage storage = property.storage();
    Statement send = send(target, property, storage.cast(), aggregator, value);
    String name = draft.name("update");
    draft.helpers.append(
        "static void %1$s(%2$s to, %3$s x) { to.%4$s = %5$s(to.%4$s %6$s %7$s(x)); }\n"
            .formatted(
                name,
                property.onEdge() ? "Link" : "P",
                storage.type.java,
                property.name(),
                storage.cast(),
                aggregator.charAt(0),
                aggregator.substring(3)));
    return new Statement("%s(%s, %s);\n".formatted(name, target, value), send::run);
  }

  private static boolean isCompound(String aggregator) {
    return aggregator.contains("= ");
  }

  /** Java has no {@code +=} for a {@code Byte}, a {@code Short} or a {@code Character}. */
  private static boolean mustBeSpelledOut(Storage storage, String aggregator) {
    return isCompound(aggregator) && storage.isBox() && !storage.cast().isEmpty();
  }

  private Statement send(
      Term target, Property property, String cast, String aggregator, Term value) {
    Storage storage = property.storage();
    if (target.code().equals(scope.own) && Aggregation.hasEmptyForm(aggregator)) {
      scope.writes.sentToOwn().add(property);
    }
    boolean narrowsResult = aggregator.equals(Aggregation.NARROWED_REDUCE);
    String combiner = aggregator.equals("reduce") ? ", P::mix" + storage.type : "";
    String operator = isCompound(aggregator) ? aggregator.substring(0, 2) : "=";
    String method = isCompound(aggregator) ? aggregator.substring(3) : aggregator;
    String code =
        narrowsResult
            ? "(byte) (int) reduce(%s, P::mixINT)".formatted(value)
            : "%s%s(%s%s)".formatted(cast, method, value, combiner);
    return Statement.simple(
        target + "." + property.name() + " " + operator + " " + code,
        call -> {
          Object receiver = target.on(call);
          Object message = narrowsResult ? value.on(call) : storage.narrow(value.on(call));
          if (message != null) {
            call.world.inbox(receiver, property, aggregator).add(message);
          }
        });
  }

  private Type messageType(Storage storage, String aggregator) {
    if (aggregator.equals(Aggregation.NARROWED_REDUCE)) {
      return Type.INT;
    }
    if (storage == Storage.VERTICES && !aggregator.equals("first")) {
      return draft.chance(50) ? Type.VERTEX : Type.MAYBE;
    }
    boolean widens = !aggregator.equals("reduce") && draft.chance(25);
    return switch (storage) {
      case LONG, FLOAT -> widens ? Type.INT : storage.type;
      case DOUBLE -> widens ? draft.pick(Type.NUMBERS) : storage.type;
      case VERTEX -> draft.chance(50) ? Type.VERTEX : Type.MAYBE;
      default -> storage.type;
    };
  }

  /** Mostly picks the usual target of the operator, which the compiler treats specially. */
  private Term target() {
    String operator = scope.writes.operator();
    if (draft.chance(25)) {
      return draft.places.receiver(scope, depth);
    }
    if (scope.own != null && (operator.equals("pull") || operator.equals("group"))) {
      return Term.variable(scope.own);
    }
    if (scope.has(Type.EDGE)) {
      return draft.places.end(scope);
    }
    List<Scope.Variable> vertices = scope.of(Type.VERTEX);
    return Term.variable(vertices.get(vertices.size() - 1).name());
  }
}
