package dev.flashlang.processor.random;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** A program while it is being written: the source of choices, and the members so far. */
final class Draft {
  private static final List<Storage> COMMON =
      List.of(Storage.INT, Storage.INT, Storage.DOUBLE, Storage.VERTEX, Storage.VERTICES);

  final List<Property> properties = new ArrayList<>();
  final StringBuilder helpers = new StringBuilder();
  final Values values = new Values(this);
  final Places places = new Places(this);
  final Bodies bodies = new Bodies(this);
  final Relays relays = new Relays(this);
  final Throws failures = new Throws(this);
  final Captures captures;

  /** In percent, how many operators are {@link Relays}, write rows, and may throw. */
  final int relayShare;

  final int rowShare;
  final int throwShare;

  /** The operator that takes a large part of its relays, as one does in most algorithms. */
  final String favourite;

  /** Whether real numbers are often NaN, infinite or a zero of either sign. */
  final boolean hasSpecialReals;

  /** In percent of the usual, how often a relay has more than its bare form. */
  private final int extraShare;

  private final SplittableRandom random;
  private int names;

  /** With {@code forSpreads}, most properties are of the types that a spread changes in place. */
  Draft(long seed, boolean forSpreads) {
    random = new SplittableRandom(seed);
    captures = new Captures(this);
    relayShare = forSpreads ? 0 : pick(List.of(0, 0, 50, 90, 90));
    extraShare = pick(List.of(20, 100, 250));
    rowShare = pick(List.of(0, 0, 10, 60));
    throwShare = pick(List.of(0, 0, 0, 0, 0, 0, 25, 40, 70));
    favourite = word("push pull");
    hasSpecialReals = chance(25);
    // Few properties, so that reads and writes often meet. The first two are for the relays.
    if (relayShare > 0) {
      Storage pair =
          Storage.valueOf(
              word(
                  "INT INT INT DOUBLE DOUBLE DOUBLE DOUBLE VERTEX VERTEX FLOAT LONG BOOLEAN BOOLEAN"));
      add("p", pair, false);
      add("p", pair, false);
    }
    for (int count = forSpreads ? 3 : 0; count > 0; count--) {
      String storages = "INT INT INT LONG LONG DOUBLE DOUBLE DOUBLE FLOAT BOOLEAN VERTEX VERTEX";
      add("p", Storage.valueOf(word(storages)), false);
    }
    int others = forSpreads ? below(5) / 4 : relayShare > 0 ? below(3) : 1 + below(4);
    for (int count = others; count > 0; count--) {
      add("p", pick(chance(50) ? COMMON : List.of(Storage.values())), false);
    }
    for (int count = chance(25) ? 1 + below(2) : 0; count > 0; count--) {
      add("q", pick(chance(40) ? COMMON : List.of(Storage.values())), true);
    }
  }

  private void add(String prefix, Storage storage, boolean onEdge) {
    properties.add(new Property(name(prefix), storage, onEdge, properties.size() + 1));
  }

  int below(int bound) {
    return random.nextInt(bound);
  }

  boolean chance(int percent) {
    return below(100) < percent;
  }

  /**
   * Decides on something that a relay could do without. Some programs have hardly any such extras
   * and some have many, since a fast path needs all of them absent, and its mistakes several at
   * once.
   */
  boolean extra(int percent) {
    return chance(percent * extraShare / 100);
  }

  <T> T pick(List<T> choices) {
    return choices.get(below(choices.size()));
  }

  String word(String choices) {
    return pick(List.of(choices.split(" ")));
  }

  /** Picks a variable, more often one that was declared late. */
  Term variable(Scope scope, Type type) {
    List<Scope.Variable> variables = scope.of(type);
    int last = variables.size();
    return Term.variable(variables.get(Math.max(below(last), below(last))).name());
  }

  String name(String prefix) {
    return prefix + names++;
  }

  List<Property> properties(boolean onEdge) {
    return properties.stream().filter(property -> property.onEdge() == onEdge).toList();
  }
}
