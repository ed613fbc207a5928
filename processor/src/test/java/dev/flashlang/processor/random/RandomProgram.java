package dev.flashlang.processor.random;

import dev.flashlang.processor.random.Statement.Flow;
import dev.flashlang.processor.testing.Javac;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * A program that its seed determines, as Java source and as a naive evaluation. Its {@code run}
 * writes every result, and after each step every property, to a sink.
 */
final class RandomProgram {
  private static final String IMPORTS =
      "%simport %s; import %s;"
          .formatted(Javac.IMPORTS, Mark.class.getName(), Trouble.class.getName());

  private static final int SPREADS = 3;

  final long seed;

  /** Whether it is just a few spreads, each with values that suit it. */
  final boolean isOfSpreads;

  private final Draft draft;
  private final int depth;
  private final Statement driver;

  RandomProgram(long seed, boolean isOfSpreads) {
    this.seed = seed;
    this.isOfSpreads = isOfSpreads;
    draft = new Draft(seed, isOfSpreads);
    depth = draft.below(3);
    Scope scope = new Scope().declare("all", Type.SET, false).declare("rows", Type.SINK, false);
    driver = isOfSpreads ? spreads(scope) : anyOperators(scope);
  }

  private Statement spreads(Scope scope) {
    var statements = new ArrayList<Statement>();
    for (int count = 0; count < SPREADS; count++) {
      var spreads = new Spreads(draft);
      Term senders = spreads.start(Term.variable("all"));
      Term result = spreads.from(senders, draft.chance(count == SPREADS - 1 ? 45 : 5));
      statements.add(declare(scope, Type.SET, result));
      statements.add(printVertices(scope.variables.get(scope.variables.size() - 1).name()));
      statements.add(printVertices("all"));
    }
    return Statement.sequence(statements);
  }

  private Statement anyOperators(Scope scope) {
    var statements = new ArrayList<Statement>();
    if (draft.chance(draft.relayShare > 0 ? 95 : 70)) {
      statements.add(start(scope));
    }
    statements.add(draft.captures.declare(scope));
    for (int count = 1 + draft.below(3); count > 0; count--) {
      statements.add(statement(scope));
      statements.add(printVertices("all"));
    }
    scope.of(Type.SET).stream().skip(1).forEach(set -> statements.add(printVertices(set.name())));
    if (!draft.properties(true).isEmpty()) {
      statements.add(
          printEdges(
              new Key(
                  "v", Term.variable("v").map("%s.outE(Link.class)", (Node node) -> node.out))));
    }
    return Statement.sequence(statements);
  }

  /** Returns whether most of its operators are short, and so cheap on a large graph. */
  boolean isMostlyRelays() {
    return draft.relayShare > 50;
  }

  String className() {
    return "seed" + Long.toUnsignedString(seed) + ".P";
  }

  String source() {
    var members = new StringBuilder("@Static int rating;\n");
    draft.properties(false).forEach(property -> members.append(property.declaration()));
    members.append("static final class Link extends Edge<P> {\n  @Static long toll;\n");
    draft.properties(true).forEach(property -> members.append("  " + property.declaration()));
    members.append("}\nstatic void run(Graph graph, Sink log, Sink rows) {\n");
    members.append(("var all = graph.vertices(P.class);\n" + driver.code()).indent(2));
    members.append("}\n").append(draft.helpers);
    members.append(Library.usedBy(members.toString()));
    return "package %s; %s\n@FlashProgram final class P extends Vertex<P> {\n%s}\n"
        .formatted(className().replace(".P", ""), IMPORTS, members.toString().indent(2));
  }

  /** Returns what the program must do, unless it costs too much on this graph. */
  Optional<Expectation> evaluate(RandomGraph graph) {
    var world = new World(graph, draft.properties);
    try {
      driver.run(new Call(world).with("all", world.vertices));
      return Optional.of(new Expectation(world, null));
    } catch (Trouble | ArithmeticException | NullPointerException e) {
      return Optional.of(new Expectation(world, e));
    } catch (World.TooCostly e) {
      return Optional.empty();
    }
  }

  /** Gives the vertices different values, so that reading the wrong one shows. */
  private Statement start(Scope scope) {
    Scope inner = scope.lambda("v", Type.VERTEX);
    inner.own = "v";
    var assignments = new ArrayList<Statement>();
    for (Property property : draft.properties(false)) {
      Term value = draft.values.varied(property.storage().type, inner);
      assignments.add(Assignments.assign("v", property, value));
    }
    return discard(Actions.local(Term.variable("all"), "", "v", Statement.sequence(assignments)));
  }

  private static Statement discard(Term chain) {
    return Statement.simple(chain.code(), chain::on);
  }

  private Statement statement(Scope scope) {
    var chains = new Chains(draft, scope.copy(), depth);
    Term from = draft.chance(50) ? Term.variable("all") : draft.variable(scope, Type.SET);
    if (draft.chance(15 + draft.relayShare / 3)) {
      return loop(scope, from);
    }
    int choice = draft.below(20);
    boolean throwing = draft.chance(draft.throwShare);
    Term chain = chains.extend(from, 1 + draft.below(4));
    if (choice < 3) {
      return discard(chain);
    }
    if (choice < 11) {
      return declare(scope, Type.SET, chain);
    }
    if (choice == 11) {
      Key key = chains.key(Type.VERTEX, throwing);
      Term lowest = extreme(chain, "min", key);
      Term orFirst =
          new Term(
              lowest + ".orElse(all.first())",
              call -> lowest.<Optional<Node>>on(call).orElse(call.world.vertices.get(0)));
      return declare(scope, Type.VERTEX, orFirst);
    }
    if (choice == 12 && !draft.properties(true).isEmpty()) {
      return printEdges(chain, new Routes(draft, scope, true).any(chains.depth(), throwing));
    }
    return choice < 15 ? count(scope, chains, chain, throwing) : measure(chains, chain, throwing);
  }

  private Statement declare(Scope scope, Type type, Term value) {
    String name = draft.name(type == Type.SET ? "s" : "c");
    scope.declare(name, type, false);
    return Statement.declaration(type, name, value);
  }

  private Statement loop(Scope scope, Term from) {
    String active = draft.name("active");
    String round = draft.name("round");
    var chains = new Chains(draft, scope.copy().declare(round, Type.INT, false), depth);
    Term start = Term.variable(draft.chance(55) ? active : "all");
    Term chain = chains.extend(start, 1 + draft.below(3));
    Statement body =
        Statement.simple(active + " = " + chain, call -> call.with(active, chain.on(call)));
    var rounds =
        new Statement(
            "var %s = %s;\nfor (int %s : new int[] {0, 1, 2}) %s\n"
                .formatted(active, from, round, body.block()),
            call -> {
              call.with(active, from.on(call));
              List.of(0, 1, 2).forEach(number -> body.run(call.with(round, number)));
              return Flow.NEXT;
            });
    return Statement.sequence(List.of(rounds, declare(scope, Type.SET, Term.variable(active))));
  }

  /** Reduces a chain to a whole number, which later operators may capture. */
  private Statement count(Scope scope, Chains chains, Term chain, boolean throwing) {
    Key any = chains.key(Type.LONG, false);
    // Small enough that the total cannot overflow.
    Term small = any.body().map("%s %% (1L << 40)", (Long x) -> x % (1L << 40));
    Key key = chains.key(any.parameter(), small, throwing);
    Term number =
        draft.chance(40)
            ? chain.map("%s.size()", (List<?> set) -> (long) set.size())
            : new Term(
                chain + ".sumLong(" + key + ")",
                call ->
                    key.ofEach(call, chain.on(call)).values().stream()
                        .mapToLong(x -> (Long) x)
                        .sum());
    Statement declaration = declare(scope, Type.LONG, number);
    String name = scope.variables.get(scope.variables.size() - 1).name();
    return Statement.sequence(List.of(declaration, print(Term.variable(name))));
  }

  private Statement measure(Chains chains, Term chain, boolean throwing) {
    if (draft.chance(40)) {
      Key key = chains.key(draft.pick(Type.KEYS), throwing);
      return print(extreme(chain, draft.word("min max"), key));
    }
    Key any = chains.key(Type.DOUBLE, false);
    Scope own = new Scope().declare(any.parameter(), Type.VERTEX, false);
    Term term =
        Values.calculate(Type.DOUBLE, any.body(), "+", draft.values.varied(Type.DOUBLE, own));
    Key key = chains.key(any.parameter(), term, throwing);
    return print(
        new Term(
            chain + ".sumDouble(" + key + ")",
            call -> {
              double[] terms =
                  key.ofEach(call, chain.on(call)).values().stream()
                      .mapToDouble(x -> (Double) x)
                      .toArray();
              return new Transcript.Roughly(
                  Arrays.stream(terms).sum(), Arrays.stream(terms).map(Math::abs).sum());
            }));
  }

  private static Term extreme(Term chain, String which, Key key) {
    Comparator<Object> rising = Aggregation::compare;
    return new Term(
        chain + "." + which + "(" + key + ")",
        call ->
            key.ofEach(call, chain.on(call)).values().stream()
                .filter(Objects::nonNull)
                .min(which.equals("min") ? rising : rising.reversed()));
  }

  private static Statement print(Term value) {
    return Statement.simple(
        "log.row(" + value + ", \"result\")",
        call -> call.world.print(value.<Object>on(call), "result"));
  }

  private Statement printVertices(String set) {
    List<Property> columns = draft.properties(false);
    return Statement.simple(
        set + ".outputTo(log)",
        call -> {
          for (Node vertex : Term.variable(set).<List<Node>>on(call)) {
            printRow(call, List.of(vertex), columns, vertex);
          }
        });
  }

  private Statement printEdges(Key route) {
    return printEdges(Term.variable("all"), route);
  }

  private Statement printEdges(Term set, Key route) {
    List<Property> columns = draft.properties(true);
    return Statement.simple(
        set + ".edges(" + route + ").outputTo(log)",
        call -> {
          var ids = new TreeSet<Long>();
          for (Node vertex : World.byId(set.on(call))) {
            route.<List<Hop>>of(call, vertex).forEach(hop -> ids.add(hop.id()));
          }
          for (long id : ids) {
            Hop edge = call.world.edges.get((int) id);
            printRow(call, List.of(edge.src(), edge.dst(), edge.weight()), columns, edge);
          }
        });
  }

  private static void printRow(
      Call call, List<Object> leading, List<Property> columns, Object element) {
    var cells = new ArrayList<@Nullable Object>(leading);
    columns.forEach(property -> cells.add(World.propertiesOf(element)[property.index()]));
    call.world.print(cells.toArray());
  }
}
