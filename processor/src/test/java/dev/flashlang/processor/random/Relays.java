package dev.flashlang.processor.random;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * Writes the short functions of everyday algorithms, which pass values between two properties of
 * one type. Only such code is fused, hoisted, masked or left early, and with so few properties
 * every conflict between neighbouring operators turns up.
 */
record Relays(Draft draft) {
  /** Returns an action such as {@code target.p = min(source.q)}. */
  Statement message(Scope scope, Term source, Term target) {
    var statements = new ArrayList<Statement>();
    Property property = property();
    String aggregator = aggregator(property.storage());
    while (true) {
      Term value =
          draft.extra(20)
              ? changed(Values.field(draft.chance(70) ? source : target, property()), scope)
              : Values.field(source, draft.chance(75) ? partner(property) : property);
      scope.writes.kinds().putIfAbsent(property, aggregator);
      String kind = scope.writes.kinds().get(property);
      statements.add(
          sometimes(new Assignments(draft, scope, 0).send(target, property, kind, value), scope));
      if (!draft.extra(18)) {
        return Statement.sequence(statements);
      }
      property = draft.chance(75) ? partner(property) : property;
      aggregator = draft.chance(50) ? aggregator : aggregator(property.storage());
    }
  }

  private Statement sometimes(Statement statement, Scope scope) {
    return draft.extra(16)
        ? Statement.branch(test(scope), statement, Statement.NOTHING)
        : statement;
  }

  private String aggregator(Storage storage) {
    return switch (draft.chance(70) ? storage.type : Type.STRING) {
      case INT, MAYBE -> draft.word("min max min max first");
      case FLOAT, DOUBLE -> draft.word("sum sum sum sum sum min max");
      default -> draft.pick(storage.aggregators);
    };
  }

  /** Returns the action of a {@code local}, which mostly assigns one property from the other. */
  Statement update(Scope scope) {
    Term own = Term.variable(scope.own);
    if (draft.chance(15)) {
      return message(scope, own, draft.places.neighbourOrSelf(own));
    }
    var statements = new ArrayList<Statement>();
    do {
      Term value = changed(Values.field(nearby(own), property()), scope);
      statements.add(sometimes(Assignments.assign(scope.own, property(), value), scope));
    } while (draft.extra(20));
    return Statement.sequence(statements);
  }

  /** Returns a test that cannot throw, on the vertices in scope. */
  Term test(Scope scope) {
    Term one = draft.places.atHand(scope);
    if (draft.relayShare == 0 || draft.chance(35)) {
      int bits = draft.pick(List.of(1, 2, 3, 7, 127));
      boolean few = draft.chance(40);
      return one.map(
          "((%s.id() & " + bits + ") " + (few ? "==" : "!=") + " 0)",
          (Node node) -> ((node.id & bits) == 0) == few);
    }
    Property property = property();
    Type type = property.storage().type;
    Term left = Values.field(one, property);
    Term right = Values.field(nearby(draft.places.atHand(scope)), partner(property));
    if (Type.NUMBERS.contains(type)) {
      Term bound = draft.captures.number(type, scope).orElse(right);
      return Values.compare(type, left, draft.word("< <= >= !="), bound);
    }
    return left.join("(%s != %s)", right, (Object a, Object b) -> !Objects.equals(a, b));
  }

  /** Returns {@code value} with a change, so that reading it too early or too late shows. */
  private Term changed(Term value, Scope scope) {
    Type type = property().storage().type;
    if (Type.NUMBERS.contains(type)) {
      Term amount =
          draft.captures.number(type, scope).orElseGet(() -> draft.values.varied(type, scope));
      return Values.calculate(type, value, "+", amount);
    }
    if (type == Type.BOOLEAN) {
      return value.join("(%s ^ %s)", test(scope), (Boolean a, Boolean b) -> a ^ b);
    }
    return Term.conditional(
        test(scope), value, draft.places.neighbourOrSelf(draft.places.atHand(scope)));
  }

  private Term nearby(Term vertex) {
    return draft.chance(25) ? draft.places.neighbourOrSelf(vertex) : vertex;
  }

  private Property property() {
    return draft.properties.get(draft.below(2));
  }

  private Property partner(Property property) {
    return draft.properties.get(property.equals(draft.properties.get(0)) ? 1 : 0);
  }
}
