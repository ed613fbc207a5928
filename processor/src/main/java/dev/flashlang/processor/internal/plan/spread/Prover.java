package dev.flashlang.processor.internal.plan.spread;

import dev.flashlang.processor.internal.check.effect.OperatorPass;
import dev.flashlang.processor.internal.check.effect.PropertyWrite;
import dev.flashlang.processor.internal.read.PropertyField;
import dev.flashlang.processor.internal.read.Storage;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;

/** Holds the paths of one spread against each other, by the rules of {@link SpreadProof}. */
final class Prover {
  private static final Set<Storage> ATOMIC =
      Set.of(
          Storage.BOOLEAN,
          Storage.INT,
          Storage.LONG,
          Storage.FLOAT,
          Storage.DOUBLE,
          Storage.VERTEX);

  private final OperatorPass pass;
  private final Map<PropertyField, Trend> changing = new TreeMap<>();
  private final Hazards hazards = new Hazards();

  Prover(OperatorPass pass) {
    this.pass = pass;
  }

  SpreadProof.Proved prove() {
    for (PropertyWrite write : pass.effects().writes()) {
      if (!ATOMIC.contains(write.property().storage())) {
        throw new Obstacle(
            "'"
                + write.property().name()
                + "' is not a boolean, an int, a long, a real or a vertex");
      }
      changing.put(write.property(), Trend.of(Objects.requireNonNull(write.aggregator().update())));
    }
    if (changing.isEmpty()) {
      throw new Obstacle("it sends nothing");
    }
    var instructions = new Instructions(pass, changing, hazards);
    List<Path> paths = new PathFinder(pass, instructions, new Branches(changing, hazards)).find();
    for (Path worse : paths) {
      for (Path better : paths) {
        compare(worse, better);
        checkNullTargets(worse, better);
      }
    }
    Storage arithmetic = hazards.arithmetic(paths.stream().allMatch(this::sendsAllOrNothing));
    return new SpreadProof.Proved(
        hazards.checks(arithmetic),
        paths.stream().allMatch(this::onlyCopies)
                && paths.stream().anyMatch(path -> !path.sends.isEmpty())
            ? pass.wholeDirection()
            : null,
        arithmetic,
        hazards.steps(),
        instructions.comparesVertices());
  }

  private static void compare(Path worse, Path better) {
    if (better.thrown == null
        && worse.mayOpenTo(better, Set.of(Path.Basis.SENDER, Path.Basis.GUARD))) {
      if (!better.sends.keySet().containsAll(worse.sends.keySet())) {
        Path.Decision parting = worse.partingFrom(better);
        throw obstacle(
            parting,
            parting.basis() == Path.Basis.GUARD
                ? "may drop a message that would change something"
                : "may drop a message when the sender gets better");
      }
      checkRisks(worse, better);
    }
    if (worse.thrown == null && worse.mayOpenTo(better, Set.of(Path.Basis.GUARD))) {
      for (Path.Send send : better.sends.keySet()) {
        if (!worse.sends.containsKey(send) && !worse.excuses(send)) {
          throw obstacle(
              worse.partingFrom(better), "may drop a message that would change something");
        }
      }
      checkRisks(better, worse);
    }
  }

  /** Checks that {@code other} runs all the risks of {@code path}. */
  private static void checkRisks(Path path, Path other) {
    if (path.thrown != null) {
      throw obstacle(path.partingFrom(other), "decides whether it throws");
    }
    for (Term risk : path.risks.keySet()) {
      if (!other.risks.containsKey(risk)) {
        throw obstacle(
            path.partingFrom(other),
            "decides whether " + risk.text() + " is evaluated, which could throw or overflow");
      }
    }
    for (Term old : path.comparedBlindly.keySet()) {
      if (!other.comparedBlindly.containsKey(old)) {
        throw obstacle(
            path.partingFrom(other),
            "decides whether " + old.text() + " is compared, which could be null");
      }
    }
  }

  /** A target that is {@code null} must throw in every order: it may not get a value unseen. */
  private static void checkNullTargets(Path comparing, Path sending) {
    comparing.comparedBlindly.forEach(
        (old, place) -> {
          for (Path.Send send : sending.sends.keySet()) {
            if (!sending.comparedBlindly.containsKey(
                new Term.Old(send.property(), send.vertex()))) {
              throw place.obstacle(old.text() + " could be null in one order and not in another");
            }
          }
        });
  }

  /**
   * Without this, a vertex could send the value with which a property starts, such as a maximum.
   */
  private boolean sendsAllOrNothing(Path path) {
    var covered = new ArrayList<>(path.sends.keySet());
    covered.addAll(path.useless);
    return path.sends.keySet().stream()
        .allMatch(
            send ->
                covered.stream()
                        .filter(other -> other.vertex().equals(send.vertex()))
                        .map(Path.Send::property)
                        .distinct()
                        .count()
                    == changing.size());
  }

  private boolean onlyCopies(Path path) {
    PropertyField property = changing.keySet().iterator().next();
    var copy =
        new Path.Send(property, path.target(), Term.Moving.of(property, changing.get(property)));
    boolean isReal = property.storage() == Storage.FLOAT || property.storage() == Storage.DOUBLE;
    return changing.size() == 1
        && path.thrown == null
        && path.risks.isEmpty()
        && path.decisions.stream()
            .allMatch(decision -> decision.basis() == Path.Basis.GUARD && !isReal)
        && Set.of(copy).containsAll(path.sends.keySet());
  }

  private static Obstacle obstacle(Path.Decision decision, String consequence) {
    return decision.place().obstacle("the test " + decision.question().text() + " " + consequence);
  }
}
