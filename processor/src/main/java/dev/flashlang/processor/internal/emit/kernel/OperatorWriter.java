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
import dev.flashlang.processor.internal.emit.assembly.Register;
import dev.flashlang.processor.internal.emit.body.BodyWriter;
import dev.flashlang.processor.internal.emit.value.Conversions;
import dev.flashlang.processor.internal.emit.value.ListWriter;
import dev.flashlang.processor.internal.emit.value.LoweredValue;
import dev.flashlang.processor.internal.emit.value.MessageWriter;
import dev.flashlang.processor.internal.emit.value.OperatorContext;
import dev.flashlang.processor.internal.emit.value.PropertyAccessWriter;
import dev.flashlang.processor.internal.link.RuntimeMethod;
import dev.flashlang.processor.internal.plan.PlannedDelivery;
import dev.flashlang.processor.internal.plan.PlannedOperator;
import dev.flashlang.processor.internal.plan.PlannedPush;
import dev.flashlang.processor.internal.read.Operator;
import dev.flashlang.processor.internal.read.PropertyField;
import dev.flashlang.processor.internal.read.Storage;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.LabelNode;

/** One pass for one vertex of a kernel's batch. */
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

  /** Emits a pass of a body. {@code kept} is the position of the vertex, unless it is dropped. */
  void body(LoweredValue own, Register kept, LabelNode drop) {
    messages.start(own);
    switch (pass.kind()) {
      case FILTER -> unless(run(pass.functions().get(0), own), drop);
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
      case PULL, PUSH -> pull(own);
    }
    messages.finish(own);
  }

  /** Emits the action on each entry of the route, and reports the targets that got no message. */
  void scatter(LoweredValue own, @Nullable PlannedDelivery reachedBy) {
    follow(
        route(own),
        (entry, next, exit) -> {
          Register sent = asm.variable(0);
          if (reachedBy != null) {
            context.sentFlags().put(reachedBy.property(), sent);
          }
          act(own, entry);
          asm.load(sent);
          asm.jump(Opcodes.IFNE, next);
          asm.load(context.fetch(RuntimeMethod.FRAME_REACHED));
          if (entry.shape() instanceof Edge && pass.operator().kind() != Operator.Kind.EDGES) {
            asm.load(entry.other());
          } else {
            PropertyAccessWriter.pushIndex(asm, entry);
          }
          asm.push(0);
          asm.call(RuntimeMethod.OUTBOX_SEND_INT);
        });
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
  void gather(LoweredValue target, PlannedPush push, FailurePosition position, LabelNode drop) {
    for (AnalysedFunction test : push.hoisted()) {
      unless(run(test, withoutEdge(target)), drop);
    }
    messages.start(target);
    Register reached = asm.variable(0);
    EdgeDirection reversed = Objects.requireNonNull(pass.wholeDirection()).reversed();
    boolean edges = pass.list() instanceof Edges;
    ListWriter.pushAdjacent(context, target, reversed, edges);
    ValueShape senders =
        edges ? new Edges(null, reversed, VertexRole.SOME, true, true) : Slice.SOME;
    LoweredValue list = LoweredValue.save(asm, senders);
    var folded = new LabelNode();
    PropertyField maskedProperty = push.maskedProperty();
    if (maskedProperty != null) {
      asm.block(
          declined -> {
            foldMaskedColumn(maskedProperty, list, declined, drop);
            asm.jump(Opcodes.GOTO, folded);
          });
    }
    ListWriter.walk(
        asm,
        list,
        false,
        (found, next, exit) -> {
          LoweredValue sender = LoweredValue.of(Vertex.OWN, edges ? found.other() : found.main());
          asm.load(context.fetch(RuntimeMethod.FRAME_FRONTIER), sender.main());
          asm.call(RuntimeMethod.INTRINSICS_SENDS);
          asm.jump(Opcodes.IFEQ, next);
          position.attributeTo(sender.main());
          LoweredValue entry = edges ? turnedAround(found) : target;
          pollIfHeavy();
          for (AnalysedFunction test : pass.tests()) {
            if (!push.hoisted().contains(test)) {
              LoweredValue closure = context.rebuild(test.closure(), sender);
              unless(BodyWriter.apply(context, closure, test.body(), entry), next);
            }
          }
          asm.set(reached, 1);
          act(sender, entry);
          exitIfSettled(next, exit);
        });
    asm.load(reached);
    asm.jump(Opcodes.IFEQ, drop);
    asm.mark(folded);
    if (planned.deliveries().stream()
        .anyMatch(each -> each.mode() == PlannedDelivery.Mode.FOLDED)) {
      // Combining the messages comes after all senders, as it does when they scatter.
      position.enterNextPass(drop);
      position.attributeTo(target.main());
    }
    new PropertyAccessWriter(context).fillShadows(context.writeTargets().shadows(), target.main());
    messages.finish(target);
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
      PropertyField property, LoweredValue senders, LabelNode declined, LabelNode drop) {
    PlannedDelivery delivery = planned.deliveries().get(0);
    int flip = delivery.aggregator().fastPath() == Aggregator.FastPath.MASKED_GREATEST ? -1 : 0;
    Register offers = context.offers(property, flip);
    asm.load(offers);
    asm.jump(Opcodes.IFNULL, declined);
    asm.load(offers);
    senders.push(asm);
    asm.call(RuntimeMethod.INTRINSICS_LEAST_OFFER);
    Register least = asm.save(Type.INT_TYPE);
    asm.load(least);
    asm.push(Integer.MAX_VALUE);
    asm.jump(Opcodes.IF_ICMPEQ, drop);
    asm.load(least);
    asm.push(flip);
    asm.op(Opcodes.IXOR);
    context.accumulators().get(delivery.property()).add(asm);
  }

  /** Emits the action on each entry of the route, unless the engine has the sum already. */
  private void pull(LoweredValue own) {
    LoweredValue route = route(own);
    asm.block(
        end -> {
          PropertyField presummedProperty = planned.presummedProperty();
          if (presummedProperty != null) {
            asm.block(declined -> takePresummed(presummedProperty, own, declined, end));
          }
          follow(
              route,
              (entry, next, exit) -> {
                act(own, entry);
                exitIfSettled(next, exit);
              });
        });
  }

  /** Emits {@code own.p = sum(frame.totals(property, direction)[own])}. */
  private void takePresummed(
      PropertyField property, LoweredValue own, LabelNode declined, LabelNode end) {
    Register totals = context.totals(property, Objects.requireNonNull(pass.wholeDirection()));
    asm.load(totals);
    asm.jump(Opcodes.IFNULL, declined);
    asm.load(totals, own.main());
    asm.op(Opcodes.DALOAD);
    context.accumulators().get(planned.deliveries().get(0).property()).add(asm);
    asm.jump(Opcodes.GOTO, end);
  }

  private LoweredValue route(LoweredValue own) {
    return Objects.requireNonNull(run(Objects.requireNonNull(pass.route()), own));
  }

  /** Walks the entries of a route that pass its tests. */
  private void follow(LoweredValue route, ListWriter.Visitor visitor) {
    ListWriter.walk(
        asm,
        Conversions.convert(context, route, pass.list()),
        true,
        (entry, next, exit) -> {
          pollIfHeavy();
          new PropertyAccessWriter(context).clearCells();
          for (int i = 0; i < pass.tests().size(); i++) {
            Body test = pass.tests().get(i).body();
            unless(BodyWriter.apply(context, context.deferred().get(i), test, entry), next);
          }
          visitor.emit(entry, next, exit);
        });
  }

  private void exitIfSettled(LabelNode next, LabelNode exit) {
    if (planned.exitsEarly()) {
      context.jumpIfSetIsNull(Effects.of(pass.afterRoute()), next);
      messages.exitIfSettled(exit);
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

  /** Returns an edge that the target has found as its sender would have found it. */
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

  private void unless(@Nullable LoweredValue condition, LabelNode target) {
    Objects.requireNonNull(condition).push(asm);
    asm.jump(Opcodes.IFEQ, target);
  }
}
