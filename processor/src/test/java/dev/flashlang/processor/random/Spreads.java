package dev.flashlang.processor.random;

import java.util.ArrayList;
import java.util.List;

/**
 * Writes one {@code spread}. Many are of the kind that may run in any order, and the others differ
 * from that in one or two places. At most one of its functions throws.
 */
final class Spreads {
  private final Draft draft;
  private final List<Lane> lanes = new ArrayList<>();
  private final String own;
  private final String entry;
  private final boolean overEdges;
  private final Scope scope;
  private final SpreadMessages messages;

  /** Whether every vertex just copies its value to its neighbours, as for components. */
  private final boolean copies;

  Spreads(Draft draft) {
    this.draft = draft;
    copies = draft.chance(15);
    var candidates = new ArrayList<>(changeable(draft));
    do {
      Property property = candidates.remove(draft.below(candidates.size()));
      lanes.add(new Lane(property, draft.pick(property.storage().converging())));
    } while (!candidates.isEmpty() && draft.chance(copies ? 8 : 30));
    own = draft.name("u");
    overEdges = draft.chance(60);
    entry = draft.name(overEdges ? "e" : "t");
    scope = new Scope().declare(own, Type.VERTEX, false);
    scope.declare(entry, overEdges ? Type.EDGE : Type.VERTEX, false);
    scope.own = own;
    Term far =
        overEdges ? Term.variable(entry).map("%s.other()", Hop::other) : Term.variable(entry);
    messages =
        new SpreadMessages(
            draft,
            scope,
            lanes,
            Term.variable(own),
            far,
            draft.pick(List.of(0, 0, 6, 15)),
            draft.pick(List.of(0, 0, 30, 70)));
  }

  /** Returns the properties that a spread can change. */
  static List<Property> changeable(Draft draft) {
    return draft.properties(false).stream()
        .filter(property -> !property.storage().converging().isEmpty())
        .toList();
  }

  /** Gives all vertices values that suit this spread, and returns its first senders. */
  Term start(Term all) {
    Term vertex = Term.variable("v");
    int bits = copies && draft.chance(85) ? 0 : draft.pick(List.of(0, 3, 7, 7, 31));
    Term sends =
        vertex.map("((%s.id() + 9 & " + bits + ") == 0)", (Node v) -> (v.id + 9 & bits) == 0);
    var assignments = new ArrayList<Statement>();
    for (Lane lane : lanes) {
      Term value = startingValue(lane, vertex);
      if (draft.chance(70) && lane.type() != Type.STRING) {
        value = Term.conditional(sends, value, unreached(lane));
      }
      assignments.add(Assignments.assign("v", lane.property(), value));
    }
    Term ready = Actions.local(all, "", "v", Statement.sequence(assignments));
    var test = new Key("v", sends);
    return bits == 0
        ? ready
        : Chains.then(
            ready,
            "",
            "filter(" + test + ")",
            (call, members) -> members.stream().filter(v -> test.<Boolean>of(call, v)).toList());
  }

  private Term unreached(Lane lane) {
    if (lane.isNumber()) {
      return lane.worst(0);
    }
    return lane.type() == Type.BOOLEAN
        ? Term.constant("" + lane.falls(), lane.falls())
        : Term.constant("null", null);
  }

  private Term startingValue(Lane lane, Term vertex) {
    Scope inner = new Scope().declare(vertex.code(), Type.VERTEX, false);
    inner.own = vertex.code();
    if (!lane.isNumber()) {
      return lane.type() == Type.MAYBE && draft.chance(70)
          ? vertex
          : draft.values.varied(lane.type(), inner);
    }
    if (lane.isBitwise()) {
      return draft.values.varied(lane.type(), inner);
    }
    int sign = lane.falls() ? 1 : -1;
    Term small =
        vertex.map("(" + sign + " * (%s.id() * 7 %% 13))", (Node v) -> sign * (v.id * 7 % 13));
    Term usual = Values.convert(small, Type.LONG, lane.type());
    if (!draft.chance(messages.hazardShare())) {
      return usual;
    }
    Term rare =
        lane.isReal() && draft.chance(70)
            ? Values.convert(SpreadMessages.special(vertex), Type.DOUBLE, lane.type())
            : lane.worst(draft.below(12));
    return Term.conditional(
        vertex.map("(%s.id() %% 3 == 1)", (Node v) -> v.id % 3 == 1), rare, usual);
  }

  Term from(Term set, boolean throwing) {
    boolean routeThrows = throwing && draft.chance(35);
    var inRoute = new SpreadConditions(draft, messages, routeThrows);
    var inAction = new SpreadConditions(draft, messages, throwing && !routeThrows);
    scope.writes = new Scope.Writes("spread", "");
    lanes.forEach(lane -> scope.writes.kinds().put(lane.property(), lane.aggregator()));

    Term list = overEdges ? draft.places.hops(sender()) : draft.places.neighbours(sender());
    var statements = new ArrayList<Statement>();
    for (Lane lane : lanes) {
      Term target = copies || draft.chance(88) ? messages.target() : otherTarget();
      Term message = copies && !messages.flaw() ? lane.of(sender()) : messages.of(lane);
      if (draft.chance(lanes.size() == 1 || messages.flaw() ? 25 : 0)) {
        list = Places.where(list, entry, inRoute.guard(lane, target, message));
      }
      statements.add(send(lane, target, message, inAction));
    }
    while (draft.chance(copies ? 8 : 25)) {
      list = Places.where(list, entry, condition(inRoute));
    }
    if (inAction.mayThrow() && draft.chance(70)) {
      Statement failure = draft.failures.statement(scope);
      Term when = draft.chance(70) ? inAction.onSender() : anyGuard(inAction);
      statements.add(
          draft.below(statements.size() + 1), Statement.branch(when, failure, Statement.NOTHING));
    }
    if (!copies && messages.flawShare() == 0 && draft.chance(25)) {
      statements.add(nearMiss(inAction));
    }
    if (messages.flaw() && draft.chance(50)) {
      statements.add(draft.bodies.block(scope, 1));
    }
    Statement body = Statement.sequence(statements);
    return operator(
        set, new Key(own, list), draft.chance(copies ? 5 : 20) ? when(inAction, body) : body);
  }

  /** Sends a very good value only from a bad sender, which shows each value that one has had. */
  private Statement nearMiss(SpreadConditions conditions) {
    Lane lane = draft.pick(lanes);
    Term message = lane.isNumber() ? messages.floor(lane) : messages.of(lane);
    Statement send =
        new Assignments(draft, scope, 0)
            .send(messages.target(), lane.property(), lane.aggregator(), message);
    return Statement.branch(
        messages.rarely(),
        Statement.branch(SpreadMessages.not(conditions.onSender()), send, Statement.NOTHING),
        Statement.NOTHING);
  }

  private Term operator(Term set, Key route, Statement body) {
    return Chains.then(
        set,
        "",
        "spread(%s, (%s, %s) -> %s)".formatted(route, own, entry, body.block()),
        (call, members) ->
            call.world.spread(
                members,
                vertex -> route.of(call, vertex),
                (vertex, element) ->
                    body.run(call.owning(null).with(own, vertex).with(entry, element))));
  }

  private Term sender() {
    return messages.sender();
  }

  private Term otherTarget() {
    return overEdges && draft.chance(60) ? draft.places.end(scope) : messages.fixedVertex();
  }

  private Statement send(Lane lane, Term target, Term message, SpreadConditions conditions) {
    Statement send = guarded(lane, target, message, conditions);
    if (!copies && draft.chance(25)) {
      // A huge message that does not depend on the sender may overflow one round later.
      Term other =
          lane.isNumber() && draft.chance(messages.hazardShare())
              ? lane.worst(1 + draft.below(3))
              : messages.of(lane);
      Statement second = guarded(lane, target, other, conditions);
      send =
          draft.chance(30)
              ? Statement.sequence(List.of(send, second))
              : Statement.branch(
                  messages.flaw() ? conditions.onSender() : messages.fixedTest(), send, second);
    }
    if (draft.chance(copies ? 4 : 15)) {
      send = when(conditions, send);
    }
    return draft.chance(15)
        ? new Statement(messages.helper("void", send.code()) + ";\n", send::run)
        : send;
  }

  private Statement guarded(Lane lane, Term target, Term message, SpreadConditions conditions) {
    Statement send =
        new Assignments(draft, scope, 0).send(target, lane.property(), lane.aggregator(), message);
    return draft.chance(30)
        ? Statement.branch(conditions.guard(lane, target, message), send, Statement.NOTHING)
        : send;
  }

  private Statement when(SpreadConditions conditions, Statement statement) {
    return Statement.branch(condition(conditions), statement, Statement.NOTHING);
  }

  private Term condition(SpreadConditions conditions) {
    if (messages.flaw()) {
      return draft.chance(50) ? anyGuard(conditions) : draft.values.of(Type.BOOLEAN, pure(), 1);
    }
    return draft.chance(70) ? conditions.onSender() : messages.fixedTest();
  }

  private Scope pure() {
    Scope copy = scope.copy();
    copy.writes = null;
    return copy;
  }

  private Term anyGuard(SpreadConditions conditions) {
    Lane lane = draft.pick(lanes);
    return conditions.guard(lane, messages.target(), messages.of(lane));
  }
}
