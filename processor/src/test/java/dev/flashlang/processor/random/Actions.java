package dev.flashlang.processor.random;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/**
 * Writes one operator that has an action. At most one of its functions throws, so that the order in
 * which it calls them for one vertex does not matter.
 *
 * @param scope the driver's variables
 * @param tag what the operator's rows start with
 * @param simple whether its functions are {@link Relays}
 */
record Actions(Draft draft, Scope scope, String tag, int depth, boolean simple, boolean throwing) {
  Term local(Term set) {
    String own = draft.name("v");
    Scope inner = action("local", own);
    inner.assignable = own;
    return local(set, tag, own, body(inner, throwing, () -> draft.relays.update(inner)));
  }

  static Term local(Term set, String tag, String own, Statement body) {
    return Chains.then(
        set,
        tag,
        "local(" + own + " -> " + body.block() + ")",
        (call, members) -> {
          call.world.local(members, vertex -> run(body, call.owning(own).with(own, vertex)));
          return members;
        });
  }

  /** Writes a {@code push} or a {@code pull}. */
  Term follow(Term set, String operator) {
    boolean overEdges = draft.chance(simple ? 15 : draft.properties(true).isEmpty() ? 25 : 60);
    boolean routeThrows = throwing && draft.chance(45);
    var routes = new Routes(draft, scope, overEdges);
    Key route = simple ? routes.simple(routeThrows) : routes.any(depth, routeThrows);
    String own = draft.name("u");
    String target = draft.name(overEdges ? "e" : "t");
    Scope inner = action(operator, own).declare(target, overEdges ? Type.EDGE : Type.VERTEX, false);
    inner.assignable = overEdges ? target : null;
    boolean isPush = operator.equals("push");
    Term near = Term.variable(own);
    Term entry = Term.variable(target);
    Term far = overEdges ? entry.map("%s.other()", Hop::other) : entry;
    Supplier<Statement> relay =
        () ->
            isPush == draft.chance(92)
                ? draft.relays.message(inner, near, far)
                : draft.relays.message(inner, far, near);
    boolean acts = !isPush || draft.chance(92);
    Statement body = acts ? body(inner, throwing && !routeThrows, relay) : Statement.NOTHING;
    String action = acts ? ", (%s, %s) -> %s".formatted(own, target, body.block()) : "";
    return Chains.then(
        set,
        tag,
        operator + "(" + route + action + ")",
        (call, members) -> {
          for (Node vertex : isPush ? List.<Node>of() : members) {
            for (Property property : inner.writes.sentToOwn()) {
              call.world.inbox(vertex, property, inner.writes.kinds().get(property));
            }
          }
          List<Node> reached =
              call.world.follow(
                  members,
                  vertex -> route.of(call, vertex),
                  (vertex, element) ->
                      run(
                          body,
                          call.owning(inner.assignable).with(own, vertex).with(target, element)));
          return isPush ? reached : members;
        });
  }

  Term group(Term set) {
    boolean keyThrows = throwing && draft.chance(40);
    Key key = new Chains(draft, scope, depth).key(draft.pick(Type.VALUES), keyThrows);
    String group = draft.name("g");
    String member = draft.name("m");
    Scope inner = action("group", group).declare(member, Type.VERTEX, false);
    Statement body =
        body(
            inner,
            throwing && !keyThrows,
            () -> draft.relays.message(inner, Term.variable(member), Term.variable(group)));
    return Chains.then(
        set,
        tag,
        "group(%s, (%s, %s) -> %s)".formatted(key, group, member, body.block()),
        (call, members) ->
            call.world.group(
                members,
                key.ofEach(call, members)::get,
                (made, vertex) ->
                    run(body, call.owning(null).with(group, made).with(member, vertex))));
  }

  private Scope action(String operator, String own) {
    Scope inner = scope.lambda(own, Type.VERTEX);
    inner.own = own;
    inner.writes = new Scope.Writes(operator, tag);
    inner.mayReturn = true;
    return inner;
  }

  private Statement body(Scope inner, boolean mayThrow, Supplier<Statement> relay) {
    inner.mayThrow = mayThrow;
    var statements = new ArrayList<Statement>();
    statements.add(simple ? relay.get() : draft.bodies.block(inner, depth));
    if (draft.chance(inner.has(Type.NOTE) ? 100 : draft.rowShare)) {
      statements.add(draft.below(2), new RowStatements(draft, inner).any(0));
    }
    if (mayThrow) {
      statements.add(draft.below(statements.size() + 1), draft.failures.statement(inner));
    }
    return Statement.sequence(statements);
  }

  private static void run(Statement body, Call call) {
    body.run(call);
    call.finish();
  }
}
