package dev.flashlang.processor.random;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The state of one naive run, and the operators, written straight from the language's rules. */
final class World {
  /** Thrown when a program has cost too much for a quick test. No generated code catches it. */
  static final class TooCostly extends Error {
    private static final long serialVersionUID = 1;
  }

  final List<Node> vertices = new ArrayList<>();

  /** Each edge once, by id, seen from its source or its lower end. */
  final List<Hop> edges = new ArrayList<>();

  /** The two sinks of the program. */
  final Transcript log = new Transcript(this::spend);

  final Transcript rows = new Transcript(this::spend);

  /** What an exception must name, and the tag of the operator whose rows it leaves open. */
  @Nullable Node vertexAtHand;

  String operatorAtHand = "";

  /** Whether the program's own arithmetic has given a NaN, whose payload Java leaves open. */
  boolean computedNan;

  private final Map<Property, Mail> mail = new IdentityHashMap<>();
  private final Set<Node> addressees = new HashSet<>();
  private int created;
  private long budget;

  /** One operator's messages to one property, by the values of their target. */
  private record Mail(
      String aggregator, IdentityHashMap<@Nullable Object[], List<@Nullable Object>> inboxes) {}

  World(RandomGraph graph, List<Property> properties) {
    budget = 50_000 + 80L * graph.size();
    @Nullable Object[] initial = new Object[properties.size() + 1];
    properties.forEach(property -> initial[property.index()] = property.storage().initial);
    for (int position = 0; position < graph.size(); position++) {
      initial[Property.RATING.index()] = RandomGraph.rating(position);
      vertices.add(new Node(created++, RandomGraph.id(position), initial));
    }
    for (RandomGraph.Arc arc : graph.arcs()) {
      var values = initial.clone();
      values[Property.TOLL.index()] = arc.toll();
      Node from = vertices.get(arc.from());
      Node to = vertices.get(arc.to());
      long id = edges.size();
      edges.add(connect(id, from, to, arc.weight(), values, graph.directed()));
      if (!graph.directed() && from != to) {
        connect(id, to, from, arc.weight(), values, false);
      }
    }
    for (Node vertex : vertices) {
      for (List<Hop> hops : List.of(vertex.out, vertex.in, vertex.both)) {
        hops.sort(Comparator.comparing(Hop::other).thenComparingLong(Hop::id));
      }
    }
  }

  private static Hop connect(
      long id, Node from, Node to, double weight, @Nullable Object[] values, boolean directed) {
    var forward = new Hop(id, from, to, to, weight, values);
    var backward = new Hop(id, from, to, from, weight, values);
    from.out.add(forward);
    from.both.add(forward);
    to.in.add(backward);
    if (directed) {
      to.both.add(backward);
    }
    return forward;
  }

  /** Returns the vertex of the graph that has an id. */
  Node vertex(long id) {
    return vertices.get(RandomGraph.position(id));
  }

  /** Writes a row whose place among the others is fixed. */
  void print(@Nullable Object... cells) {
    log.row(cells);
    log.endGroup();
  }

  static @Nullable Object[] propertiesOf(Object element) {
    return element instanceof Hop hop ? hop.properties() : ((Node) element).properties;
  }

  /** Counts the elements of a list as work. */
  <T> List<T> spend(List<T> list) {
    spend(list.size());
    return list;
  }

  private void spend(int elements) {
    budget -= 1 + elements;
    if (budget < 0) {
      throw new TooCostly();
    }
  }

  /** Returns the messages so far for one property of a vertex or edge. */
  List<@Nullable Object> inbox(Object target, Property property, String aggregator) {
    if (target instanceof Node vertex) {
      addressees.add(vertex);
    }
    return mail.computeIfAbsent(property, key -> new Mail(aggregator, new IdentityHashMap<>()))
        .inboxes()
        .computeIfAbsent(propertiesOf(target), key -> new ArrayList<>());
  }

  /** Ends an operator. Nothing that it wrote was visible to other calls before now. */
  private void deliver() {
    mail.forEach(this::deliver);
    mail.clear();
    addressees.clear();
    log.endGroup();
    rows.endGroup();
  }

  private void deliver(Property property, Mail sent) {
    for (var inbox : sent.inboxes().entrySet()) {
      Object old = inbox.getKey()[property.index()];
      Object value =
          Aggregation.update(sent.aggregator(), property.storage(), old, inbox.getValue());
      computedNan |= sent.aggregator().equals("reduce") && Aggregation.isNan(value);
      inbox.getKey()[property.index()] = value;
    }
  }

  void local(List<Node> set, Consumer<Node> action) {
    for (Node vertex : byId(set)) {
      vertexAtHand = vertex;
      action.accept(vertex);
    }
    deliver();
  }

  /** Runs a push or a pull, and returns the vertices that the routes reached. */
  List<Node> follow(
      List<Node> set, Function<Node, List<?>> route, BiConsumer<Node, Object> action) {
    Set<Node> reached = visit(set, route, action);
    deliver();
    return reached.stream().sorted().toList();
  }

  private Set<Node> visit(
      List<Node> set, Function<Node, List<?>> route, BiConsumer<Node, Object> action) {
    var reached = new HashSet<Node>();
    for (Node vertex : byId(set)) {
      for (Object target : spend(route.apply(vertex))) {
        reached.add(target instanceof Hop hop ? hop.other() : (Node) target);
        action.accept(vertex, target);
      }
    }
    return reached;
  }

  /** Pushes in rounds, and returns the first senders and every vertex that has changed. */
  List<Node> spread(
      List<Node> set, Function<Node, List<?>> route, BiConsumer<Node, Object> action) {
    var result = new TreeSet<>(set);
    for (List<Node> senders = set; !senders.isEmpty(); result.addAll(senders)) {
      visit(senders, route, action);
      var before = new HashMap<Node, @Nullable Object[]>();
      addressees.forEach(vertex -> before.put(vertex, vertex.properties.clone()));
      deliver();
      senders =
          before.keySet().stream()
              .filter(vertex -> !Arrays.equals(vertex.properties, before.get(vertex)))
              .toList();
    }
    return List.copyOf(result);
  }

  List<Node> group(
      List<Node> set, Function<Node, @Nullable Object> key, BiConsumer<Node, Node> action) {
    var groups = new LinkedHashMap<@Nullable Object, Node>();
    for (Node member : byId(set)) {
      Node group =
          groups.computeIfAbsent(
              key.apply(member), unused -> new Node(created++, member.id, member.properties));
      vertexAtHand = member;
      action.accept(group, member);
    }
    deliver();
    return List.copyOf(groups.values());
  }

  static List<Node> byId(List<Node> set) {
    return set.stream().sorted().toList();
  }

  /** Returns the {@code union}, {@code intersect} or {@code minus} of two lists or sets. */
  static List<Node> combine(List<Node> left, String operation, List<Node> right) {
    var result = new TreeSet<>(left);
    switch (operation) {
      case "union" -> result.addAll(right);
      case "intersect" -> result.retainAll(new HashSet<>(right));
      default -> result.removeAll(new HashSet<>(right));
    }
    return List.copyOf(result);
  }
}
