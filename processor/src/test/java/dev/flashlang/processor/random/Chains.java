package dev.flashlang.processor.random;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Writes chains of operators. Each takes a term for a set and returns a longer one. */
record Chains(Draft draft, Scope scope, int maxDepth) {
  private static final String NEXT = "\n    .";
  private static final String ANY_OPERATOR =
      "filter filter filter local local local local local push push push push push"
          + " pull pull pull pull group order limit algebra output";
  private static final String SIMPLE_OPERATOR =
      "filter filter filter local local local local local local push push push push push push"
          + " pull pull pull pull pull group";

  /** What most algorithms do with the targets of a push, and the engine may do in its pass. */
  private static final String AFTER_PUSH = "filter filter local local local local pull";

  Term extend(Term set, int operators) {
    Term chain = set;
    String operator = "";
    for (int i = 0; i < operators || (operator.equals("push") && draft.chance(50)); i++) {
      boolean simple = draft.chance(draft.relayShare);
      operator = next(operator, simple);
      chain = add(chain, operator, simple);
    }
    return chain;
  }

  private String next(String previous, boolean simple) {
    if (draft.chance(3) && !Spreads.changeable(draft).isEmpty()) {
      return "spread";
    }
    if (previous.equals("push") && draft.chance(65)) {
      return draft.word(AFTER_PUSH);
    }
    if (simple && draft.chance(35)) {
      return draft.favourite;
    }
    return draft.word(simple ? SIMPLE_OPERATOR : ANY_OPERATOR);
  }

  private Term add(Term chain, String operator, boolean simple) {
    String tag = draft.name("op");
    boolean throwing = draft.chance(draft.throwShare);
    var actions =
        new Actions(draft, draft.captures.forAction(scope), tag, depth(), simple, throwing);
    return switch (operator) {
      case "filter" -> filter(chain, simple, throwing);
      case "local" -> actions.local(chain);
      case "push", "pull" -> actions.follow(chain, operator);
      case "spread" -> new Spreads(draft).from(chain, throwing);
      case "group" -> actions.group(chain);
      case "order" -> draft.chance(50) ? order(chain, throwing) : limit(order(chain, throwing));
      case "limit" -> limit(chain);
      case "output" -> output(chain, tag, throwing);
      default ->
          Places.combine(
              chain, draft.word("union union intersect minus"), draft.variable(scope, Type.SET));
    };
  }

  Key key(Type type, boolean throwing) {
    String name = draft.name("v");
    return key(name, draft.values.of(type, scope.lambda(name, Type.VERTEX), depth()), throwing);
  }

  Key key(String name, Term body, boolean throwing) {
    Scope inner = scope.lambda(name, Type.VERTEX);
    return new Key(name, throwing ? draft.failures.before(body, inner) : body);
  }

  int depth() {
    return draft.below(maxDepth + 1);
  }

  /** Appends an operator, whose rows start with {@code tag}. */
  static Term then(
      Term set, String tag, String code, BiFunction<Call, List<Node>, List<Node>> operator) {
    return new Term(
        set + NEXT + code.indent(4).strip(),
        call -> {
          List<Node> members = call.world.spend(set.<List<Node>>on(call));
          call.world.operatorAtHand = tag;
          List<Node> result = operator.apply(call, members);
          call.world.operatorAtHand = "";
          return result;
        });
  }

  private Term filter(Term set, boolean simple, boolean throwing) {
    String name = draft.name("v");
    Key test =
        simple
            ? key(name, draft.relays.test(scope.lambda(name, Type.VERTEX)), throwing)
            : key(Type.BOOLEAN, throwing);
    return then(
        set,
        "",
        "filter(" + test + ")",
        (call, members) -> {
          Map<Node, @Nullable Object> passes = test.ofEach(call, members);
          return members.stream().filter(vertex -> (Boolean) passes.get(vertex)).toList();
        });
  }

  private Term order(Term set, boolean throwing) {
    var code = new StringJoiner(", ", "order(", ")");
    var criteria = new ArrayList<BiFunction<Call, List<Node>, Comparator<Node>>>();
    do {
      Key key = key(draft.pick(Type.KEYS), throwing && criteria.isEmpty());
      String direction = draft.word("asc desc");
      Comparator<Object> rising = Aggregation::compare;
      var keys = Comparator.nullsLast(direction.equals("asc") ? rising : rising.reversed());
      code.add(direction + "(" + key + ")");
      criteria.add((call, members) -> Comparator.comparing(key.ofEach(call, members)::get, keys));
    } while (draft.chance(30));
    return then(
        set,
        "",
        code.toString(),
        (call, members) -> {
          var order =
              criteria.stream()
                  .map(each -> each.apply(call, members))
                  .reduce(Comparator::thenComparing);
          return World.byId(members).stream().sorted(order.orElseThrow()).toList();
        });
  }

  private Term limit(Term set) {
    int count = draft.pick(List.of(1, 3, 7, 100, 5000));
    return then(
        set, "", "limit(" + count + ")", (call, members) -> members.stream().limit(count).toList());
  }

  private Term output(Term set, String tag, boolean throwing) {
    Key column = key(draft.pick(Type.VALUES), throwing);
    return then(
        set,
        tag,
        "outputTo(log, v -> \"%s\", v -> v, %s)".formatted(tag, column),
        (call, members) -> {
          Map<Node, @Nullable Object> cells = column.ofEach(call, members);
          members.forEach(vertex -> call.world.print(tag, vertex, cells.get(vertex)));
          return members;
        });
  }
}
