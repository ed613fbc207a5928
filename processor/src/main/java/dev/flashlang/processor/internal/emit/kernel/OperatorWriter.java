package dev.flashlang.processor.internal.emit.kernel;

import dev.flashlang.processor.internal.check.body.Aggregator;
import dev.flashlang.processor.internal.check.body.AnalysedFunction;
import dev.flashlang.processor.internal.check.body.Body;
import dev.flashlang.processor.internal.check.effect.Effects;
import dev.flashlang.processor.internal.check.effect.OperatorPass;
import dev.flashlang.processor.internal.check.shape.EdgeDirection;
import dev.flashlang.processor.internal.check.shape.Shapes;
import dev.flashlang.processor.internal.check.shape.ValueShape;
import dev.flashlang.processor.internal.check.shape.ValueShape.Edge;
import dev.flashlang.processor.internal.check.shape.ValueShape.Edges;
import dev.flashlang.processor.internal.check.shape.ValueShape.Slice;
import dev.flashlang.processor.internal.check.shape.ValueShape.Vertex;
import dev.flashlang.processor.internal.check.shape.VertexRole;
import dev.flashlang.processor.internal.emit.assembly.Assembler;
import dev.flashlang.processor.internal.emit.assembly.Block;
import dev.flashlang.processor.internal.emit.assembly.Condition;
import dev.flashlang.processor.internal.emit.assembly.Register;
import dev.flashlang.processor.internal.emit.body.BodyWriter;
import dev.flashlang.processor.internal.emit.value.Accumulator;
import dev.flashlang.processor.internal.emit.value.Conversions;
import dev.flashlang.processor.internal.emit.value.ListWriter;
import dev.flashlang.processor.internal.emit.value.LoweredValue;
import dev.flashlang.processor.internal.emit.value.MessageWriter;
import dev.flashlang.processor.internal.emit.value.OperatorContext;
import dev.flashlang.processor.internal.emit.value.PropertyAccessWriter;
import dev.flashlang.processor.internal.emit.value.SpreadWriter;
import dev.flashlang.processor.internal.link.RuntimeMethod;
import dev.flashlang.processor.internal.plan.PlannedDelivery;
import dev.flashlang.processor.internal.plan.PlannedOperator;
import dev.flashlang.processor.internal.plan.PlannedPush;
import dev.flashlang.processor.internal.read.Operator;
import dev.flashlang.processor.internal.read.PropertyField;
import dev.flashlang.processor.internal.read.Storage;
import java.util.ArrayList;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Emits what one operator does for one vertex of a kernel's batch. */
final class OperatorWriter {
  private final OperatorContext context;
  private final Assembler asm;
  private final PlannedOperator planned;
  private final OperatorPass pass;
  private final MessageWriter messages;

  OperatorWriter(OperatorContext context, PlannedOperator planned) {
    this.context = context;
    this.asm = context.asm();
    this.planned = planned;
    this.pass = planned.pass();
    this.messages = new MessageWriter(context);
    asm.line(pass.operator().line());
  }

  /**
   * Emits an operator of a stage's body. The vertex has {@code position} in the batch, and moves to
   * {@code kept} unless it is dropped by leaving {@code visit}.
   */
  void body(LoweredValue own, Register position, Register kept, Block visit) {
    messages.start(own);
    switch (pass.kind()) {
      case FILTER -> leaveUnless(run(pass.functions().get(0), own), visit);
      case LOCAL -> run(pass.functions().get(0), own);
      case GROUP_ACTION -> {
        asm.load(context.frame(), own.main());
        asm.call(RuntimeMethod.FRAME_GROUP_OF);
        run(pass.functions().get(0), LoweredValue.save(asm, Vertex.SOME), own);
      }
      case VALUES -> {
        for (int i = 0; i < pass.functions().size(); i++) {
          value(i, own, kept);
        }
      }
      case PULL, PUSH -> pull(own, position);
    }
    messages.finish(own);
  }

  /** Emits the action on each entry of the route, and reports the targets that got no message. */
  void scatter(LoweredValue own, PlannedPush push) {
    PlannedDelivery reachedBy = push.reachedBy();
    LoweredValue route = route(own);
    follow(
        push.splitsAlong() == null ? route : share(route),
        (entry, round, loop) -> {
          if (pass.spreads()) {
            act(own, entry);
            return;
          }

          Register sent = asm.variable(0);
          if (reachedBy != null) {
            context.sentFlags().put(reachedBy.property(), sent);
          }
          act(own, entry);
          asm.load(sent);
          asm.leaveIf(Condition.NOT_ZERO, round);
          asm.load(context.fetch(RuntimeMethod.FRAME_REACHED));
          if (entry.shape() instanceof Edge && pass.operator().kind() != Operator.Kind.EDGES) {
            asm.load(entry.other());
          } else {
            PropertyAccessWriter.pushIndex(asm, entry);
          }
          asm.push(0);
          asm.call(RuntimeMethod.OUTBOX_SEND_INT);
        });
    new SpreadWriter(context).endSender();
  }

  /** Returns the part of the sender's edges that this worker is to walk. */
  private LoweredValue share(LoweredValue edges) {
    var parts = new ArrayList<>(edges.parts());
    asm.load(edges.from(), context.fetch(RuntimeMethod.FRAME_FIRST_ENTRY));
    asm.op(Opcodes.IADD);
    parts.set(parts.indexOf(edges.from()), asm.save(Type.INT_TYPE));
    asm.load(edges.from(), edges.to(), edges.from());
    asm.op(Opcodes.ISUB);
    asm.load(context.fetch(RuntimeMethod.FRAME_ENTRY_LIMIT));
    asm.call(RuntimeMethod.MATH_MIN_INT);
    asm.op(Opcodes.IADD);
    parts.set(parts.indexOf(edges.to()), asm.save(Type.INT_TYPE));
    return new LoweredValue(edges.shape(), parts);
  }

  /**
   * Emits a push as seen from one target:
   *
   * <pre>{@code
   * if (!hoistedTests(target)) drop;
   * for (int sender : reversedEdges(target)) {
   *   if (frontier.contains(sender) && tests(sender, target)) {
   *     reached = true;
   *     action(sender, target);
   *   }
   * }
   * if (!reached) drop;
   * }</pre>
   *
   * @param position what an exception reports
   */
  void gather(LoweredValue target, PlannedPush push, FailurePosition position, Block visit) {
    for (AnalysedFunction test : push.hoisted()) {
      leaveUnless(run(test, withoutEdge(target)), visit);
    }
    messages.start(target);
    Register reached = asm.variable(0);
    EdgeDirection reversed = Objects.requireNonNull(pass.wholeDirection()).reversed();
    boolean edges = pass.list() instanceof Edges;
    ListWriter.pushAdjacent(context, target, reversed, edges);
    ValueShape senders =
        edges ? new Edges(null, reversed, VertexRole.SOME, true, true) : Slice.SOME;
    LoweredValue list = LoweredValue.save(asm, senders);
    PropertyField masked = push.maskedProperty();
    asm.block(
        folding -> {
          if (masked != null) {
            asm.block(
                attempt -> {
                  foldMaskedColumn(masked, list, attempt, visit);
                  asm.leave(folding);
                });
          }
          visitSenders(target, list, push, position, reached);
          asm.load(reached);
          asm.leaveIf(Condition.ZERO, visit);
        });
    if (planned.deliveries().stream()
        .anyMatch(each -> each.mode() == PlannedDelivery.Mode.FOLDED)) {
      // Combining the messages comes after all senders, as it does when they scatter.
      position.enterNextOperator(visit);
      position.attributeTo(target.main());
    }
    new PropertyAccessWriter(context).fillShadows(context.writeTargets().shadows(), target.main());
    messages.finish(target);
  }

  /** Emits the loop of a gather, which sets {@code reached} if some sender passes the tests. */
  private void visitSenders(
      LoweredValue target,
      LoweredValue list,
      PlannedPush push,
      FailurePosition position,
      Register reached) {
    boolean edges = list.shape() instanceof Edges;
    ListWriter.walkRoute(
        context,
        list,
        false,
        planned.exitsEarly(),
        (found, round, loop) -> {
          LoweredValue sender = LoweredValue.of(Vertex.OWN, edges ? found.other() : found.main());
          asm.load(context.fetch(RuntimeMethod.FRAME_FRONTIER), sender.main());
          asm.call(RuntimeMethod.INTRINSICS_SENDS);
          asm.leaveIf(Condition.ZERO, round);
          position.attributeTo(sender.main());
          LoweredValue entry = edges ? turnedAround(found) : target;
          pollIfHeavy();
          for (AnalysedFunction test : pass.tests()) {
            if (!push.hoisted().contains(test)) {
              LoweredValue closure = context.rebuild(test.closure(), sender);
              leaveUnless(BodyWriter.apply(context, closure, test.body(), entry), round);
            }
          }
          asm.set(reached, 1);
          act(sender, entry);
          exitIfSettled(round, loop);
        });
  }

  /**
   * Emits a gather without a branch for each edge:
   *
   * <pre>{@code
   * int least = Intrinsics.leastOffer(frame.offers(property, flip), senders);
   * if (least == Integer.MAX_VALUE) drop;
   * target.p = min(least ^ flip);
   * }</pre>
   */
  private void foldMaskedColumn(
      PropertyField property, LoweredValue senders, Block attempt, Block visit) {
    PlannedDelivery delivery = planned.deliveries().get(0);
    int flip = delivery.aggregator().fastPath() == Aggregator.FastPath.MASKED_GREATEST ? -1 : 0;
    Register offers = context.offers(property, flip);
    asm.load(offers);
    asm.leaveIf(Condition.NULL, attempt);
    countAll(senders);
    asm.load(offers);
    senders.push(asm);
    asm.call(RuntimeMethod.INTRINSICS_LEAST_OFFER);
    Register least = asm.save(Type.INT_TYPE);
    asm.load(least);
    asm.push(Integer.MAX_VALUE);
    asm.leaveIf(Condition.EQUAL, visit);
    asm.load(least);
    asm.push(flip);
    asm.op(Opcodes.IXOR);
    context.accumulators().get(delivery.property()).add(asm);
  }

  /** Emits the action on each entry of the route, unless the engine has the sum already. */
  private void pull(LoweredValue own, Register position) {
    PropertyField presummed = planned.presummedProperty();
    asm.block(
        block -> {
          if (presummed != null) {
            asm.block(attempt -> takePresummed(presummed, position, attempt, block));
          }
          LoweredValue route = route(own);
          LoweredValue rest = route;
          if (planned.takesShortRowsAtOnce()) {
            Accumulator accumulator =
                context.accumulators().get(planned.deliveries().get(0).property());
            rest = ShortRowWriter.write(context, route, accumulator, entry -> act(own, entry));
          }
          follow(
              rest,
              (entry, round, loop) -> {
                act(own, entry);
                exitIfSettled(round, loop);
              });
        });
  }

  /** Emits {@code own.p = sum(frame.batchTotals(property, direction)[position])}. */
  private void takePresummed(
      PropertyField property, Register position, Block attempt, Block block) {
    Register totals = context.totals(property, Objects.requireNonNull(pass.wholeDirection()));
    asm.load(totals);
    asm.leaveIf(Condition.NULL, attempt);
    asm.load(totals, position);
    asm.op(Opcodes.DALOAD);
    context.accumulators().get(planned.deliveries().get(0).property()).add(asm);
    asm.leave(block);
  }

  private void countAll(LoweredValue list) {
    asm.load(list.to(), list.from());
    asm.op(Opcodes.ISUB);
    context.countVisits();
  }

  private LoweredValue route(LoweredValue own) {
    return Objects.requireNonNull(run(Objects.requireNonNull(pass.route()), own));
  }

  /** Walks the entries of a route that pass its tests. */
  private void follow(LoweredValue route, ListWriter.Visitor visitor) {
    ListWriter.walkRoute(
        context,
        Conversions.convert(context, route, pass.list()),
        true,
        planned.exitsEarly(),
        (entry, round, loop) -> {
          pollIfHeavy();
          new PropertyAccessWriter(context).clearCells();
          for (int i = 0; i < pass.tests().size(); i++) {
            Body test = pass.tests().get(i).body();
            leaveUnless(BodyWriter.apply(context, context.deferred().get(i), test, entry), round);
          }
          visitor.emit(entry, round, loop);
        });
  }

  private void exitIfSettled(Block round, Block loop) {
    if (planned.exitsEarly()) {
      context.leaveIfSetIsNull(Effects.of(pass.afterRoute()), round);
      messages.exitIfSettled(loop);
    }
  }

  private void pollIfHeavy() {
    if (Effects.of(pass.afterRoute()).isHeavy()) {
      context.pollSometimes();
    }
  }

  private void act(LoweredValue own, LoweredValue entry) {
    for (AnalysedFunction action : pass.functions()) {
      run(action, own, entry);
      new PropertyAccessWriter(context).sendCells(entry);
    }
  }

  /** Returns the edge that a gather has found from its target, as seen from its sender. */
  private LoweredValue turnedAround(LoweredValue found) {
    EdgeDirection direction = pass.wholeDirection();
    if (direction == EdgeDirection.BOTH) {
      asm.load(found.main(), found.position());
      asm.call(RuntimeMethod.SEGMENT_IS_OUTGOING);
    } else {
      asm.push(direction == EdgeDirection.IN ? 1 : 0);
    }
    Register incoming = asm.save(Type.INT_TYPE);
    ValueShape shape = Shapes.element(pass.list(), true);
    return LoweredValue.of(
        shape, found.main(), found.position(), found.other(), found.self(), incoming);
  }

  /** Returns the entry for a hoisted test, which asks an edge for nothing but its target. */
  private LoweredValue withoutEdge(LoweredValue target) {
    if (!(pass.list() instanceof Edges)) {
      return target;
    }
    ValueShape shape = Shapes.element(pass.list(), true);
    Conversions.pushNull(asm, shape);
    LoweredValue edge = LoweredValue.save(asm, shape);
    target.push(asm);
    asm.store(edge.other());
    return edge;
  }

  /** Emits {@code values[kept] = function(own)}, widened to the array's type. */
  private void value(int index, LoweredValue own, Register kept) {
    AnalysedFunction function = pass.functions().get(index);
    Storage storage = OperatorPass.storageOf(function);
    LoweredValue value = Objects.requireNonNull(run(function, own));
    if (storage == Storage.VERTICES && !(value.shape() instanceof Slice)) {
      value = Conversions.convert(context, value, Slice.ANY);
    }
    Type array = storage.encoding().resultArray().type();
    asm.load(context.values(index, array), kept);
    Conversions.pushStored(asm, value);
    asm.convert(storage.encoding().widening());
    asm.op(array.getElementType().getOpcode(Opcodes.IASTORE));
  }

  private @Nullable LoweredValue run(AnalysedFunction function, LoweredValue... parameters) {
    LoweredValue closure = context.rebuild(function.closure(), null);
    return BodyWriter.apply(context, closure, function.body(), parameters);
  }

  private void leaveUnless(@Nullable LoweredValue condition, Block block) {
    Objects.requireNonNull(condition).push(asm);
    asm.leaveIf(Condition.ZERO, block);
  }
}
