package dev.flashlang.processor.internal.plan;

import dev.flashlang.processor.internal.check.Direction;
import dev.flashlang.processor.internal.check.Effects;
import dev.flashlang.processor.internal.check.Function;
import dev.flashlang.processor.internal.check.Phase;
import dev.flashlang.processor.internal.check.Role;
import dev.flashlang.processor.internal.check.Shape.Vertex;
import dev.flashlang.processor.internal.check.Write;
import dev.flashlang.processor.internal.read.Operator;
import dev.flashlang.processor.internal.read.Property;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One loop over a batch of vertices, and its effects.
 *
 * @param effects what the user's code in it does
 * @param writes the properties that it stores on its own vertex
 * @param shadows those of them that other vertices may read in the same pass
 */
public record Kernel(
    Form form,
    List<Part> parts,
    Effects effects,
    SortedSet<Property> writes,
    SortedSet<Property> shadows) {

  /** What the batch holds. */
  public enum Form {
    /** The vertices of a set. */
    BODY,
    /** The senders of a push. */
    SCATTER,
    /** The possible targets of a push. */
    GATHER
  }

  /** Plans the messages and shadows of phases that share a pass. */
  static Kernel of(Form form, List<Phase> phases, boolean optimize) {
    Role own = form == Form.GATHER ? Role.TARGET : Role.OWN;
    var parts = new ArrayList<Part>();
    var functions = new ArrayList<Function>();
    var writes = new TreeSet<Property>();
    var shadows = new TreeSet<Property>();
    int outboxes = 0;
    for (Phase phase : phases) {
      List<Function> code = form == Form.GATHER ? phase.afterRoute() : phase.all();
      functions.addAll(code);
      Effects effects = Effects.of(code);
      var deliveries = new ArrayList<Delivery>();
      for (List<Write> same : byProperty(effects)) {
        Write first = same.get(0);
        Property property = first.property();
        Delivery.Mode mode = mode(same, optimize && form != Form.SCATTER ? own : null);
        boolean assigns = first.send() == null && !property.isOnEdge();
        if (!assigns) {
          int message = mode == Delivery.Mode.REGISTER ? -1 : outboxes++;
          deliveries.add(
              new Delivery(property, mode, message, first.send(), startsEmpty(phase, same)));
        }
        if (assigns || mode != Delivery.Mode.MAIL) {
          writes.add(property);
          if (!optimize || phase.isOpaque() || effects.readsBeyond(own).contains(property)) {
            shadows.add(property);
          }
        }
      }
      boolean exits = optimize && exitsEarly(form, phase, deliveries);
      parts.add(new Part(phase, List.copyOf(deliveries), exits));
    }
    return new Kernel(form, List.copyOf(parts), Effects.of(functions), writes, shadows);
  }

  /** Returns the role of the vertices in the batch. */
  public Role own() {
    return form == Form.GATHER ? Role.TARGET : Role.OWN;
  }

  public SortedSet<Property> readsOwn() {
    return effects.readsOn(own());
  }

  public SortedSet<Property> readsOther() {
    return effects.readsBeyond(own());
  }

  /** Returns the deliveries that have an outbox, in the order of those. */
  public List<Delivery> messages() {
    return parts.stream()
        .flatMap(part -> part.deliveries().stream())
        .filter(delivery -> delivery.mode() != Delivery.Mode.REGISTER)
        .toList();
  }

  /** Returns the adjacencies that it looks up for its own vertex. */
  public SortedSet<Direction> walksOwn() {
    SortedSet<Direction> walks = effects.walksOn(own());
    if (form == Form.GATHER) {
      walks.add(Objects.requireNonNull(parts.get(0).phase().wholeDirection()).reversed());
    }
    return walks;
  }

  public boolean needsEdgeIds() {
    return effects.needsEdgeIds()
        || phases().anyMatch(phase -> phase.operator().kind() == Operator.Kind.EDGES);
  }

  public boolean followsEdges() {
    return !walksOwn().isEmpty()
        && (effects.isHeavy() || phases().anyMatch(phase -> phase.route() != null));
  }

  /** Returns whether one vertex may take far longer than its degree suggests. */
  public boolean isHeavy() {
    return effects.isHeavy()
        || phases()
            .filter(phase -> phase.route() != null && phase.wholeDirection() == null)
            .anyMatch(phase -> !(phase.list() instanceof Vertex));
  }

  /** Returns whether one of its phases is {@linkplain Phase#isOpaque opaque}. */
  public boolean isOpaque() {
    return phases().anyMatch(Phase::isOpaque);
  }

  boolean isTotal() {
    return phases().allMatch(Phase::isTotal);
  }

  /** Returns whether it may drop vertices from the batch. */
  public boolean filters() {
    return form == Form.GATHER || phases().anyMatch(phase -> phase.kind() == Phase.Kind.FILTER);
  }

  /** Returns the properties whose messages are delivered when the pass ends. */
  SortedSet<Property> mailed() {
    return messages().stream()
        .filter(delivery -> delivery.mode() == Delivery.Mode.MAIL)
        .map(Delivery::property)
        .collect(Collectors.toCollection(TreeSet::new));
  }

  /** Returns whether all its writes are in place as soon as a batch is done. */
  boolean finishesEachBatch() {
    return shadows.isEmpty() && messages().isEmpty();
  }

  Stream<Phase> phases() {
    return parts.stream().map(Part::phase);
  }

  private static Collection<List<Write>> byProperty(Effects effects) {
    return effects.writes().stream()
        .collect(Collectors.groupingBy(Write::property, TreeMap::new, Collectors.toList()))
        .values();
  }

  /** Only messages that all go to the vertex in the role {@code folding} need no mail. */
  private static Delivery.Mode mode(List<Write> writes, @Nullable Role folding) {
    Write first = writes.get(0);
    if (first.property().isOnEdge() || writes.stream().anyMatch(write -> write.role() != folding)) {
      return Delivery.Mode.MAIL;
    }
    boolean fits =
        first.aggregate().fitsRegister()
            && !first.property().storage().isReference()
            && writes.stream().allMatch(Write::inlined);
    return fits ? Delivery.Mode.REGISTER : Delivery.Mode.FOLDED;
  }

  private static boolean startsEmpty(Phase phase, List<Write> writes) {
    return phase.kind() == Phase.Kind.PULL
        && !writes.get(0).property().isOnEdge()
        && writes.get(0).aggregate().hasEmptyValue()
        && writes.stream().anyMatch(write -> write.role() == Role.OWN);
  }

  private static boolean exitsEarly(Form form, Phase phase, List<Delivery> deliveries) {
    return (form == Form.GATHER || (phase.kind() == Phase.Kind.PULL && !deliveries.isEmpty()))
        && Effects.of(phase.afterRoute()).isTotalUnlessSetIsNull()
        && deliveries.stream()
            .allMatch(each -> each.mode() == Delivery.Mode.REGISTER && each.aggregate().settles());
  }
}
