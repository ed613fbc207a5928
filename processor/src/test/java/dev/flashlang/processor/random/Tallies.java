package dev.flashlang.processor.random;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Writes code that makes, fills and reads tallies, several of which are alive at once. */
record Tallies(Draft draft) {
  /** A tally of the naive evaluation. */
  private static final class Counts {
    final Map<Node, Integer> counts = new TreeMap<>();
    final Map<Node, Double> totals = new TreeMap<>();

    void add(Node vertex, double amount) {
      counts.merge(vertex, 1, Integer::sum);
      totals.put(vertex, total(vertex) + amount);
    }

    int count(Node vertex) {
      return counts.getOrDefault(vertex, 0);
    }

    double total(Node vertex) {
      return totals.getOrDefault(vertex, 0.0);
    }
  }

  /**
   * Returns code like this, and declares {@code sum} and {@code counted} for what follows:
   *
   * <pre>{@code
   * double sum = 0;
   * Tally<P> kept = ...;
   * for (P each : list) {
   *   Tally<P> next = ...;
   *   sum += kept.total(each) + next.count(v);
   *   if (test) kept = next;
   * }
   * var counted = kept.vertices();
   * }</pre>
   */
  Statement statement(Scope scope) {
    String sum = draft.name("x");
    String kept = draft.name("tally");
    String counted = draft.name("x");
    var statements = new ArrayList<Statement>();
    statements.add(Statement.declaration(Type.DOUBLE, sum, Term.constant("0", 0.0)));
    statements.add(Statement.declaration(Type.TALLY, kept, make(scope)));
    statements.add(fill(kept, sum, scope));
    if (draft.chance(65)) {
      String each = draft.name("each");
      Term list = draft.values.of(Type.VERTICES, scope, 0);
      Scope inner = scope.copy().declare(each, Type.VERTEX, false);
      statements.add(Statement.loop(Type.VERTEX, each, list, round(kept, sum, inner)));
    }
    statements.add(read(kept, sum, scope));
    Term vertices =
        Term.variable(kept)
            .map("%s.vertices()", (Counts tally) -> List.copyOf(tally.counts.keySet()));
    statements.add(Statement.declaration(Type.VERTICES, counted, vertices));
    scope.declare(counted, Type.VERTICES, false).declare(sum, Type.DOUBLE, true);
    if (scope.writesRows()) {
      var rows = new RowStatements(draft, scope);
      statements.add(rows.of(Term.variable(sum)));
      statements.add(rows.of(Term.variable(counted)));
    }
    return Statement.sequence(statements);
  }

  private Statement round(String kept, String sum, Scope outer) {
    Scope scope = outer.copy();
    boolean catches = draft.chance(30);
    scope.insideTry |= catches;
    String next = draft.name("tally");
    Statement keep =
        Statement.simple(kept + " = " + next, call -> call.with(kept, call.variable(next)));
    Statement body =
        Statement.sequence(
            List.of(
                Statement.declaration(Type.TALLY, next, make(scope)),
                fill(next, sum, scope),
                read(kept, sum, scope),
                read(next, sum, scope),
                draft.chance(60)
                    ? Statement.branch(
                        draft.values.of(Type.BOOLEAN, scope, 0), keep, Statement.NOTHING)
                    : Statement.NOTHING));
    return catches
        ? Statement.attempt(body, draft.name("thrown"), read(kept, sum, outer), Statement.NOTHING)
        : body;
  }

  /** Returns a new tally, or one from a helper, which may be recursive and so is not inlined. */
  private Term make(Scope caller) {
    var fresh = new Term("new Tally<P>()", call -> new Counts());
    if (draft.chance(45)) {
      return fresh;
    }
    String name = draft.name("count");
    Scope scope = new Scope().declare("this", Type.VERTEX, false);
    scope.own = "this";
    scope.insideTry = caller.insideTry;
    Statement body =
        Statement.sequence(
            List.of(
                Statement.declaration(Type.DOUBLE, "sum", Term.constant("0", 0.0)),
                Statement.declaration(Type.TALLY, "tally", fresh),
                fill("tally", "sum", scope),
                scope.insideTry ? draft.failures.statement(scope) : Statement.NOTHING));
    String recursion = draft.chance(50) ? "  if (left > 0) return " + name + "(left - 1);\n" : "";
    draft.helpers.append(
        "Tally<P> %s(int left) {\n%s%s  return tally;\n}\n"
            .formatted(name, recursion, body.code().indent(2)));
    Term receiver = draft.variable(caller, Type.VERTEX);
    return new Term(
        receiver + "." + name + "(1)",
        call -> {
          Call helper = call.helper(receiver.code()).with("this", receiver.on(call));
          body.run(helper);
          return helper.variable("tally");
        });
  }

  private Statement fill(String tally, String sum, Scope scope) {
    String each = draft.name("each");
    Term list = draft.values.of(Type.VERTICES, scope, draft.below(2));
    boolean weighs = draft.chance(35);
    String amount = weighs ? ", " + each + ".rating * 0.1" : "";
    var add =
        new Term(
            tally + ".add(" + each + amount + ")",
            call -> {
              var counts = (Counts) call.variable(tally);
              var vertex = (Node) call.variable(each);
              double before = weighs ? counts.total(vertex) : counts.count(vertex);
              int rating = (Integer) vertex.properties[Property.RATING.index()];
              counts.add(vertex, weighs ? rating * 0.1 : 1);
              return before;
            });
    return Statement.loop(Type.VERTEX, each, list, increase(sum, add));
  }

  private Statement read(String tally, String sum, Scope scope) {
    Term counts = Term.variable(tally);
    Term vertex = draft.variable(scope, Type.VERTEX);
    return increase(
        sum,
        switch (draft.below(3)) {
          case 0 -> counts.join("%s.count(%s)", vertex, Counts::count);
          case 1 -> counts.join("%s.total(%s)", vertex, Counts::total);
          default -> counts.map("%s.vertices().size()", (Counts all) -> all.counts.size());
        });
  }

  private static Statement increase(String sum, Term amount) {
    return Statement.simple(
        sum + " += " + amount,
        call -> call.with(sum, Type.DOUBLE.calculate(call.variable(sum), '+', amount.on(call))));
  }
}
