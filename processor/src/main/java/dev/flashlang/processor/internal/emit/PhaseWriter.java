package dev.flashlang.processor.internal.emit;

import dev.flashlang.processor.internal.check.Aggregate;
import dev.flashlang.processor.internal.check.Body;
import dev.flashlang.processor.internal.check.Direction;
import dev.flashlang.processor.internal.check.Effects;
import dev.flashlang.processor.internal.check.Function;
import dev.flashlang.processor.internal.check.Phase;
import dev.flashlang.processor.internal.check.Role;
import dev.flashlang.processor.internal.check.Shape;
import dev.flashlang.processor.internal.check.Shape.Edge;
import dev.flashlang.processor.internal.check.Shape.Edges;
import dev.flashlang.processor.internal.check.Shape.Slice;
import dev.flashlang.processor.internal.check.Shape.Vertex;
import dev.flashlang.processor.internal.check.Shapes;
import dev.flashlang.processor.internal.plan.Delivery;
import dev.flashlang.processor.internal.plan.Part;
import dev.flashlang.processor.internal.plan.Push;
import dev.flashlang.processor.internal.read.Operator;
import dev.flashlang.processor.internal.read.Property;
import dev.flashlang.processor.internal.read.Storage;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.LabelNode;

/** One phase for one vertex of a kernel's batch. */
final class PhaseWriter {
  private final Context context;
  private final Assembler asm;
  private final Part part;
  private final Phase phase;
  private final Messages messages;

  PhaseWriter(Context context, Part part) {
    this.context = context;
    this.asm = context.asm();
    this.part = part;
    this.phase = part.phase();
    this.messages = new Messages(context);
    asm.line(phase.operator().line());
  }

  /** Emits a phase of a body. {@code kept} is the position of the vertex, unless it is dropped. */
  void body(Held own, Register kept, LabelNode drop) {
    messages.start(own);
    switch (phase.kind()) {
      case FILTER -> unless(run(phase.functions().get(0), own), drop);
      case LOCAL -> run(phase.functions().get(0), own);
      case GROUP_ACTION -> {
        asm.load(context.frame(), own.main());
        asm.call("int Frame.groupOf(int)");
        run(phase.functions().get(0), Held.save(asm, Vertex.SOME), own);
      }
      case VALUES -> {
        for (int i = 0; i < phase.functions().size(); i++) {
          value(i, own, kept);
        }
      }
      case PULL, PUSH -> pull(own);
    }
    messages.finish(own);
  }

  /** Emits the action on each entry of the route, and reports the targets that got no message. */
  void scatter(Held own, @Nullable Delivery reachedBy) {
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
          asm.load(context.fetch("Outbox Frame.reached()"));
          if (entry.shape() instanceof Edge && phase.operator().kind() != Operator.Kind.EDGES) {
            asm.load(entry.other());
          } else {
            Properties.pushIndex(asm, entry);
          }
          asm.push(0);
          asm.call("void Outbox.send(int, int)");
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
  void gather(Held target, Push push, Position position, LabelNode drop) {
    for (Function test : push.hoisted()) {
      unless(run(test, withoutEdge(target)), drop);
    }
    messages.start(target);
    Register reached = asm.variable(0);
    Direction reversed = Objects.requireNonNull(phase.wholeDirection()).reversed();
    boolean edges = phase.list() instanceof Edges;
    Lists.pushAdjacent(context, target, reversed, edges);
    Shape senders = edges ? new Edges(null, reversed, Role.SOME, true, true) : Slice.SOME;
    Held list = Held.save(asm, senders);
    var folded = new LabelNode();
    Property offered = push.offered();
    if (offered != null) {
      asm.block(
          declined -> {
            foldOffers(offered, list, declined, drop);
            asm.jump(Opcodes.GOTO, folded);
          });
    }
    Lists.walk(
        asm,
        list,
        false,
        (found, next, exit) -> {
          Held sender = Held.of(Vertex.OWN, edges ? found.other() : found.main());
          asm.load(context.fetch("long[] Frame.frontier()"), sender.main());
          asm.call("static boolean Intrinsics.sends(long[], int)");
          asm.jump(Opcodes.IFEQ, next);
          position.blame(sender.main());
          Held entry = edges ? turnedAround(found) : target;
          pollIfHeavy();
          for (Function test : phase.tests()) {
            if (!push.hoisted().contains(test)) {
              Held closure = context.rebuild(test.closure(), sender);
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
    if (part.deliveries().stream().anyMatch(each -> each.mode() == Delivery.Mode.FOLDED)) {
      // Combining the messages comes after all senders, as it does when they scatter.
      position.enterNextPhase(drop);
      position.blame(target.main());
    }
    new Properties(context).fillShadows(context.wiring().shadows(), target.main());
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
  private void foldOffers(Property property, Held senders, LabelNode declined, LabelNode drop) {
    Delivery delivery = part.deliveries().get(0);
    int flip = delivery.aggregate() == Aggregate.MAX ? -1 : 0;
    Register offers = context.offers(property, flip);
    asm.load(offers);
    asm.jump(Opcodes.IFNULL, declined);
    asm.load(offers);
    senders.push(asm);
    asm.call("static int Intrinsics.leastOffer(int[], int[], int, int)");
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
  private void pull(Held own) {
    Held route = route(own);
    asm.block(
        end -> {
          Property summed = part.summed();
          if (summed != null) {
            asm.block(declined -> takeTotal(summed, own, declined, end));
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
  private void takeTotal(Property property, Held own, LabelNode declined, LabelNode end) {
    Register totals = context.totals(property, Objects.requireNonNull(phase.wholeDirection()));
    asm.load(totals);
    asm.jump(Opcodes.IFNULL, declined);
    asm.load(totals, own.main());
    asm.op(Opcodes.DALOAD);
    context.accumulators().get(part.deliveries().get(0).property()).add(asm);
    asm.jump(Opcodes.GOTO, end);
  }

  private Held route(Held own) {
    return Objects.requireNonNull(run(Objects.requireNonNull(phase.route()), own));
  }

  /** Walks the entries of a route that pass its tests. */
  private void follow(Held route, Lists.Visitor visitor) {
    Lists.walk(
        asm,
        Conversions.convert(context, route, phase.list()),
        true,
        (entry, next, exit) -> {
          pollIfHeavy();
          new Properties(context).clearCells();
          for (int i = 0; i < phase.tests().size(); i++) {
            Body test = phase.tests().get(i).body();
            unless(BodyWriter.apply(context, context.deferred().get(i), test, entry), next);
          }
          visitor.emit(entry, next, exit);
        });
  }

  private void exitIfSettled(LabelNode next, LabelNode exit) {
    if (part.exitsEarly()) {
      context.jumpIfSetIsNull(Effects.of(phase.afterRoute()), next);
      messages.exitIfSettled(exit);
    }
  }

  private void pollIfHeavy() {
    if (Effects.of(phase.afterRoute()).isHeavy()) {
      context.pollSometimes();
    }
  }

  private void act(Held own, Held entry) {
    for (Function action : phase.functions()) {
      run(action, own, entry);
      new Properties(context).sendCells(entry);
    }
  }

  /** Returns an edge that the target has found as its sender would have found it. */
  private Held turnedAround(Held found) {
    Direction direction = phase.wholeDirection();
    if (direction == Direction.BOTH) {
      asm.load(found.main(), found.position());
      asm.call("boolean Segment.isOutgoing(int)");
    } else {
      asm.push(direction == Direction.IN ? 1 : 0);
    }
    Register incoming = asm.save(Type.INT_TYPE);
    Shape shape = Shapes.element(phase.list(), true);
    return Held.of(shape, found.main(), found.position(), found.other(), found.self(), incoming);
  }

  /** Returns the entry for a hoisted test, which asks an edge for nothing but its target. */
  private Held withoutEdge(Held target) {
    if (!(phase.list() instanceof Edges)) {
      return target;
    }
    Shape shape = Shapes.element(phase.list(), true);
    Conversions.pushNull(asm, shape);
    Held edge = Held.save(asm, shape);
    target.push(asm);
    asm.store(edge.other());
    return edge;
  }

  /** Emits {@code values[kept] = function(own)}, widened to the array's type. */
  private void value(int index, Held own, Register kept) {
    Function function = phase.functions().get(index);
    Storage storage = Phase.storageOf(function);
    Held value = Objects.requireNonNull(run(function, own));
    if (storage == Storage.VERTICES && !(value.shape() instanceof Slice)) {
      value = Conversions.convert(context, value, Slice.ANY);
    }
    boolean isReal = storage == Storage.FLOAT || storage == Storage.DOUBLE;
    String carrier = storage.isReference() ? "Object" : isReal ? "double" : "long";
    asm.load(context.values(index, Names.type(carrier + "[]")), kept);
    Conversions.pushStored(asm, value);
    if (!storage.isReference() && storage.element().getSize() == 1) {
      asm.op(isReal ? Opcodes.F2D : Opcodes.I2L);
    }
    asm.op(Names.type(carrier).getOpcode(Opcodes.IASTORE));
  }

  private @Nullable Held run(Function function, Held... parameters) {
    Held closure = context.rebuild(function.closure(), null);
    return BodyWriter.apply(context, closure, function.body(), parameters);
  }

  private void unless(@Nullable Held condition, LabelNode target) {
    Objects.requireNonNull(condition).push(asm);
    asm.jump(Opcodes.IFEQ, target);
  }
}
