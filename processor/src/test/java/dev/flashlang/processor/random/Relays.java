package dev.flashlang.processor.random;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;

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
      scope.writes.kinds().putIfAbsent(property, aggregator);
      Property receiving = property;
      String kind = scope.writes.kinds().get(property);
      BiFunction<Term, Term, Statement> send =
          (to, value) -> new Assignments(draft, scope, 0).send(to, receiving, kind, value);
      Statement statement =
          draft.extra(20)
              ? send.apply(
                  target,
                  changed(Values.field(draft.chance(70) ? source : target, property()), scope))
              : copy(scope, source, draft.chance(75) ? partner(property) : property, target, send);
      statements.add(sometimes(statement, scope));

      if (!draft.extra(18)) {
        return Statement.sequence(statements);
      }
      property = draft.chance(75) ? partner(property) : property;
      aggregator = draft.chance(50) ? aggregator : aggregator(property.storage());
    }
  }

  /**
   * Sends a property of {@code source} in one of the spellings that the compiler must see through,
   * or in one that looks alike and sends something else.
   */
  private Statement copy(
      Scope scope,
      Term source,
      Property read,
      Term target,
      BiFunction<Term, Term, Statement> send) {
    Term value = Values.field(source, read);
    // Not an extra: a near miss shows a mistake only where all else suits the fast path.
    boolean misses = draft.chance(45);
    return switch (draft.below(6)) {
      case 0 -> throughVariable(scope, value, misses, variable -> send.apply(target, variable));
      case 1 -> send.apply(target, throughGetter(source, read, misses));
      case 2 -> send.apply(target, throughParameter(value, Values.field(target, read), misses));
      case 3 -> {
        Statement direct = send.apply(target, value);
        Statement inner =
            send.apply(Term.variable("to"), Values.field(Term.variable("from"), read));
        String name = draft.name("send");
        draft.helpers.append("static void %s(P from, P to) %s\n".formatted(name, inner.block()));
        var call = new Statement("%s(%s, %s);\n".formatted(name, source, target), direct::run);
        yield misses ? Statement.sequence(List.of(call, call)) : call;
      }
      default -> send.apply(target, value);
    };
  }

  /** Keeps a value in a variable, which a near miss sometimes changes before it is used. */
  private Statement throughVariable(
      Scope scope, Term value, boolean misses, Function<Term, Statement> use) {
    String name = draft.name("copy");
    Statement change = Statement.NOTHING;
    if (misses) {
      Term changed = changed(Term.variable(name), scope);
      change =
          Statement.branch(
              test(scope),
              Statement.simple(name + " = " + changed, call -> call.with(name, changed.on(call))),
              Statement.NOTHING);
    }
    return Statement.sequence(
        List.of(
            Statement.declaration(property().storage().type, name, value),
            change,
            use.apply(Term.variable(name))));
  }

  /**
   * Reads a property in a helper with two returns. In a near miss one returns the other property.
   */
  private Term throughGetter(Term source, Property read, boolean misses) {
    String name = draft.name("get");
    Property ifOdd = misses ? partner(read) : read;
    draft.helpers.append(
        "%s %s() { if ((id() & 1) != 0) { return %s; } return %s; }\n"
            .formatted(read.storage().type.java, name, ifOdd.name(), read.name()));
    return new Term(
        source + "." + name + "()",
        call -> Values.field(source, (source.<Node>on(call).id & 1) != 0 ? ifOdd : read).on(call));
  }

  /** Passes two values to a helper that returns the first, or in a near miss the second. */
  private Term throughParameter(Term value, Term other, boolean misses) {
    String name = draft.name("pick");
    draft.helpers.append(
        "static %1$s %2$s(%1$s a, %1$s b) { return %3$s; }\n"
            .formatted(property().storage().type.java, name, misses ? "b" : "a"));
    return value.join(name + "(%s, %s)", other, (Object a, Object b) -> misses ? b : a);
  }

  private Statement sometimes(Statement statement, Scope scope) {
    return draft.extra(16)
        ? Statement.branch(test(scope), statement, Statement.NOTHING)
        : statement;
  }

  private String aggregator(Storage storage) {
    return switch (draft.chance(70) ? storage.type : Type.STRING) {
      case INT, MAYBE -> draft.word("min max min max first lower raise");
      case FLOAT, DOUBLE ->
          draft.chance(20)
              ? draft.pick(List.of("+= sum", "-= sum", "lower", "raise"))
              : draft.word("sum sum sum sum sum min max");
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
