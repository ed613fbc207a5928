package dev.flashlang.processor.internal.plan;

import dev.flashlang.processor.internal.check.body.AnalysedFunction;
import dev.flashlang.processor.internal.check.effect.Effects;
import dev.flashlang.processor.internal.check.effect.OperatorPass;
import dev.flashlang.processor.internal.check.effect.PropertyWrite;
import dev.flashlang.processor.internal.check.shape.EdgeDirection;
import dev.flashlang.processor.internal.check.shape.ValueShape.Vertex;
import dev.flashlang.processor.internal.check.shape.VertexRole;
import dev.flashlang.processor.internal.read.Operator;
import dev.flashlang.processor.internal.read.PropertyField;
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
public record PlannedKernel(
    Form form,
    List<PlannedOperator> operators,
    Effects effects,
    SortedSet<PropertyField> writes,
    SortedSet<PropertyField> shadows) {

  private static final int SMALL = 150;

  /** What the batch holds. */
  public enum Form {
    /** The vertices of a set. */
    BODY,
    /** The senders of a push. */
    SCATTER,
    /** The possible targets of a push. */
    GATHER
  }

  /** Plans the messages and shadows of operators that are fused into one loop. */
  static PlannedKernel of(Form form, List<OperatorPass> passes, boolean optimize) {
    VertexRole own = form == Form.GATHER ? VertexRole.TARGET : VertexRole.OWN;
    var operators = new ArrayList<PlannedOperator>();
    var functions = new ArrayList<AnalysedFunction>();
    var writes = new TreeSet<PropertyField>();
    var shadows = new TreeSet<PropertyField>();
    int outboxes = 0;
    for (OperatorPass pass : passes) {
      List<AnalysedFunction> code = form == Form.GATHER ? pass.afterRoute() : pass.all();
      functions.addAll(code);
      Effects effects = Effects.of(code);
      var deliveries = new ArrayList<PlannedDelivery>();
      for (List<PropertyWrite> same : byProperty(effects)) {
        PropertyWrite first = same.get(0);
        PropertyField property = first.property();
        PlannedDelivery.Mode mode = mode(same, optimize && form != Form.SCATTER ? own : null);
        boolean assigns = first.send() == null && !property.isOnEdge();
        if (!assigns) {
          int message = mode == PlannedDelivery.Mode.REGISTER ? -1 : outboxes++;
          deliveries.add(
              new PlannedDelivery(
                  property,
                  mode,
                  message,
                  first.send(),
                  startsEmpty(pass, same),
                  sendsSenders(same)));
        }
        if (assigns || mode != PlannedDelivery.Mode.MAIL) {
          writes.add(property);
          if (!optimize
              || pass.isOpaque()
              || Effects.of(functions).readsBeyond(own).contains(property)) {
            shadows.add(property);
          }
        }
      }
      boolean exits = optimize && exitsEarly(form, pass, deliveries);
      operators.add(new PlannedOperator(pass, List.copyOf(deliveries), exits));
    }
    return new PlannedKernel(form, List.copyOf(operators), Effects.of(functions), writes, shadows);
  }

  /** Returns the role of the vertices in the batch. */
  public VertexRole own() {
    return form == Form.GATHER ? VertexRole.TARGET : VertexRole.OWN;
  }

  public SortedSet<PropertyField> readsOwn() {
    return effects.readsOn(own());
  }

  public SortedSet<PropertyField> readsOther() {
    return effects.readsBeyond(own());
  }

  /**
   * Returns the properties that it stores on every vertex of its batch before reading them there.
   */
  public SortedSet<PropertyField> overwritten() {
    return writes.stream()
        .filter(property -> form == Form.BODY && Overwrites.onEveryVertex(operators, property))
        .collect(Collectors.toCollection(TreeSet::new));
  }

  /** Returns those of them whose old values nothing can see on another vertex either. */
  public List<PropertyField> unread() {
    return overwritten().stream()
        .filter(
            property ->
                !isOpaque() && !shadows.contains(property) && !readsOther().contains(property))
        .toList();
  }

  /** Returns the deliveries that have an outbox, in the order of those. */
  public List<PlannedDelivery> messages() {
    return operators.stream()
        .flatMap(planned -> planned.deliveries().stream())
        .filter(delivery -> delivery.mode() != PlannedDelivery.Mode.REGISTER)
        .toList();
  }

  /** Returns the adjacencies that it looks up for its own vertex. */
  public SortedSet<EdgeDirection> walksOwn() {
    SortedSet<EdgeDirection> walks = effects.walksOn(own());
    if (form == Form.GATHER) {
      walks.add(Objects.requireNonNull(operators.get(0).pass().wholeDirection()).reversed());
    }
    return walks;
  }

  public boolean needsEdgeIds() {
    return effects.needsEdgeIds()
        || passes().anyMatch(pass -> pass.operator().kind() == Operator.Kind.EDGES);
  }

  public boolean followsEdges() {
    return !walksOwn().isEmpty()
        && (effects.isHeavy() || passes().anyMatch(pass -> pass.route() != null));
  }

  /** Returns whether one vertex may take far longer than its degree suggests. */
  public boolean isHeavy() {
    return effects.isHeavy()
        || passes()
            .filter(pass -> pass.route() != null && pass.wholeDirection() == null)
            .anyMatch(pass -> !(pass.list() instanceof Vertex));
  }

  /** Returns whether one of its operators is {@linkplain OperatorPass#isOpaque opaque}. */
  public boolean isOpaque() {
    return passes().anyMatch(OperatorPass::isOpaque);
  }

  /** Returns what it may do besides reading and writing properties. */
  public KernelPurity purity() {
    return isOpaque()
        ? KernelPurity.OPAQUE
        : isTotal() ? KernelPurity.TOTAL : KernelPurity.MAY_THROW;
  }

  boolean isTotal() {
    return passes().allMatch(OperatorPass::isTotal);
  }

  /** Returns whether it is small enough for a second loop, for batches of consecutive vertices. */
  public boolean hasRangeLoop() {
    return form == Form.BODY && !isOpaque() && size() <= SMALL;
  }

  /** Returns the number of the user's instructions in it. */
  int size() {
    return passes().flatMap(pass -> pass.all().stream()).mapToInt(each -> each.body().size()).sum();
  }

  /** Returns whether it may drop vertices from the batch. */
  public boolean filters() {
    return form == Form.GATHER
        || passes().anyMatch(pass -> pass.kind() == OperatorPass.Kind.FILTER);
  }

  /** Returns the properties whose messages are delivered when the pass ends. */
  SortedSet<PropertyField> mailed() {
    return messages().stream()
        .filter(delivery -> delivery.mode() == PlannedDelivery.Mode.MAIL)
        .map(PlannedDelivery::property)
        .collect(Collectors.toCollection(TreeSet::new));
  }

  /** Returns whether all its writes are in place as soon as a batch is done. */
  boolean finishesEachBatch() {
    return shadows.isEmpty() && messages().isEmpty();
  }

  Stream<OperatorPass> passes() {
    return operators.stream().map(PlannedOperator::pass);
  }

  private static Collection<List<PropertyWrite>> byProperty(Effects effects) {
    return effects.writes().stream()
        .collect(Collectors.groupingBy(PropertyWrite::property, TreeMap::new, Collectors.toList()))
        .values();
  }

  /**
   * Returns where messages wait. They need no mail only if all go to the kernel's own vertex, whose
   * role is {@code folding}; without that role, all are mailed.
   */
  private static PlannedDelivery.Mode mode(
      List<PropertyWrite> writes, @Nullable VertexRole folding) {
    PropertyWrite first = writes.get(0);
    if (first.property().isOnEdge() || writes.stream().anyMatch(write -> write.role() != folding)) {
      return PlannedDelivery.Mode.MAIL;
    }
    boolean fits =
        first.aggregator().fold() != null
            && !first.property().storage().isReference()
            && writes.stream().allMatch(PropertyWrite::inlined);
    return fits ? PlannedDelivery.Mode.REGISTER : PlannedDelivery.Mode.FOLDED;
  }

  private static boolean sendsSenders(List<PropertyWrite> writes) {
    return writes.stream().allMatch(write -> write.send() != null && write.send().isSender());
  }

  private static boolean startsEmpty(OperatorPass pass, List<PropertyWrite> writes) {
    return pass.kind() == OperatorPass.Kind.PULL
        && !writes.get(0).property().isOnEdge()
        && writes.get(0).aggregator().hasEmptyValue()
        && writes.stream().anyMatch(write -> write.role() == VertexRole.OWN);
  }

  private static boolean exitsEarly(
      Form form, OperatorPass pass, List<PlannedDelivery> deliveries) {
    return (form == Form.GATHER || (pass.kind() == OperatorPass.Kind.PULL && !deliveries.isEmpty()))
        && Effects.of(pass.afterRoute()).isTotalUnlessSetIsNull()
        && deliveries.stream()
            .allMatch(
                each ->
                    each.mode() == PlannedDelivery.Mode.REGISTER
                        && each.aggregator().settles(each.property().storage()));
  }
}
