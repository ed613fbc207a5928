package dev.flashlang.processor.internal.emit;

import dev.flashlang.processor.internal.check.Body;
import dev.flashlang.processor.internal.check.Chain;
import dev.flashlang.processor.internal.check.Function;
import dev.flashlang.processor.internal.check.Operation;
import dev.flashlang.processor.internal.check.Phase;
import dev.flashlang.processor.internal.check.Shape.Edges;
import dev.flashlang.processor.internal.check.Step;
import dev.flashlang.processor.internal.plan.Delivery;
import dev.flashlang.processor.internal.plan.Explanation;
import dev.flashlang.processor.internal.plan.Kernel;
import dev.flashlang.processor.internal.plan.Push;
import dev.flashlang.processor.internal.plan.Stage;
import dev.flashlang.processor.internal.read.Property;
import dev.flashlang.processor.internal.read.Unit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Emits the kernels of each chain, and the method that builds the runtime's record of it. */
final class ChainWriter {
  private static final Set<String> NAMING_METHODS = Set.of("id", "key", "label");

  private final Unit unit;
  private final Methods methods;
  private final Combiners combiners;
  private final Explanation explanation;
  private final List<MethodNode> kernels = new ArrayList<>();
  private final List<MethodNode> chains = new ArrayList<>();

  ChainWriter(Unit unit, Methods methods) {
    this.unit = unit;
    this.methods = methods;
    this.combiners = new Combiners(methods);
    this.explanation =
        new Explanation(
            Objects.requireNonNullElse(unit.main().sourceFile, Unit.simpleName(unit.name())));
  }

  /** Pushes a {@code List} of what {@code element} pushes for each item. */
  static <T> void list(Assembler asm, Collection<T> items, Consumer<T> element) {
    if (items.isEmpty()) {
      asm.call("static List List.of()");
    } else {
      asm.array(List.copyOf(items), element);
      asm.call("static List List.of(Object[])");
    }
  }

  void add(Chain chain, List<Stage> stages) {
    explanation.add(chain, stages);
    chains.add(
        methods.scaffold(
            "chain$" + chains.size(),
            Names.type("Chain"),
            List.of(),
            asm -> {
              asm.construct(
                  "Chain(List)", () -> list(asm, stages, stage -> stage(asm, chain, stage)));
              asm.op(Opcodes.ARETURN);
            }));
  }

  /** Returns the methods that build the chains' records. */
  List<MethodNode> chains() {
    return chains;
  }

  String plan() {
    return explanation.toString();
  }

  MethodNode kernelDispatcher() {
    return Dispatchers.byNumber(methods, "run", Type.INT_TYPE, KernelWriter.PARAMETERS, kernels);
  }

  MethodNode combinerDispatcher() {
    return combiners.dispatcher();
  }

  private void stage(Assembler asm, Chain chain, Stage stage) {
    Phase last = stage.last();
    asm.construct(
        "Stage(String, Kernel, boolean, boolean, boolean, Stage.Push, Ending, List, int)",
        () -> {
          asm.constant(explanation.source(stage));
          kernel(asm, chain, stage.body(), null);
          flags(
              asm,
              stage.body() != null && stage.body().filters(),
              stage.afterScatter(),
              stage.afterGather());
          push(asm, chain, stage.push());
          asm.enumConstant("Ending", stage.ending());
          int values = last.kind() == Phase.Kind.VALUES ? last.functions().size() : 0;
          list(asm, IntStream.range(0, values).boxed().toList(), index -> value(asm, last, index));
          String type =
              last.route() != null && last.list() instanceof Edges edges ? edges.type() : null;
          asm.push(type == null ? 0 : Math.max(0, unit.owners().indexOf(type)));
        });
  }

  private void value(Assembler asm, Phase phase, int index) {
    Function function = phase.functions().get(index);
    List<Boolean> descending = phase.operator().descending();
    asm.construct(
        "Stage.Value(String, ValueType, boolean)",
        () -> {
          asm.constant(heading(function.body()).orElse("column" + (index + 1)));
          asm.enumConstant("ValueType", Phase.storageOf(function).name());
          flags(asm, !descending.isEmpty() && descending.get(index));
        });
  }

  /** A column that is simply a field, or the id, the key or the label, takes that name. */
  private static Optional<String> heading(Body body) {
    List<Step> steps =
        body.steps().stream()
            .filter(step -> !(step.operation() instanceof Operation.Move))
            .filter(step -> !(step.operation() instanceof Operation.Return))
            .toList();
    if (steps.size() != 1) {
      return Optional.empty();
    }
    Step only = steps.get(0);
    if (only.operation() instanceof Operation.Read read) {
      return Optional.of(read.property().name());
    }
    return only.instruction() instanceof MethodInsnNode call && NAMING_METHODS.contains(call.name)
        ? Optional.of(call.name)
        : Optional.empty();
  }

  private void push(Assembler asm, Chain chain, @Nullable Push push) {
    if (push == null) {
      asm.constant(null);
      return;
    }
    asm.construct(
        "Stage.Push(Kernel, int, Kernel, Direction, boolean, boolean)",
        () -> {
          kernel(asm, chain, push.scatter(), push);
          asm.push(push.reachedBy() == null ? -1 : push.reachedBy().message());
          kernel(asm, chain, push.gather(), push);
          if (push.gather() == null) {
            asm.constant(null);
          } else {
            asm.enumConstant(
                "Direction", Objects.requireNonNull(push.phase().wholeDirection()).name());
          }
          flags(asm, !push.hoisted().isEmpty(), push.exitsEarly());
        });
  }

  private void kernel(Assembler asm, Chain chain, @Nullable Kernel kernel, @Nullable Push push) {
    if (kernel == null) {
      asm.constant(null);
      return;
    }
    // A value of another run fails before the chain's first operator, whatever is fused with that.
    boolean isFirst = kernel.parts().get(0).phase().equals(chain.phases().get(0));
    kernels.add(KernelWriter.write(methods, kernel, push, isFirst ? chain.phases() : List.of()));
    asm.construct(
        "Kernel(int, List, List, List, List, List, List, List, boolean, boolean, boolean)",
        () -> {
          asm.push(kernels.size() - 1);
          Stream.of(kernel.readsOwn(), kernel.readsOther(), kernel.writes(), kernel.shadows())
              .forEach(properties -> list(asm, properties, property -> index(asm, property)));
          list(asm, kernel.messages(), delivery -> message(asm, delivery));
          Stream.of(kernel.walksOwn(), kernel.effects().walksBeyond(kernel.own()))
              .forEach(
                  walks -> list(asm, walks, walk -> asm.enumConstant("Direction", walk.name())));
          flags(asm, kernel.needsEdgeIds(), kernel.followsEdges(), kernel.isHeavy());
        });
  }

  private void message(Assembler asm, Delivery delivery) {
    asm.construct(
        "Message(int, Aggregate, ValueType, int, boolean, int)",
        () -> {
          asm.push(delivery.property().index());
          asm.enumConstant("Aggregate", delivery.aggregate().name());
          asm.enumConstant("ValueType", delivery.sent().name());
          asm.push(combiners.add(delivery));
          flags(asm, delivery.mode() == Delivery.Mode.FOLDED);
          asm.push(combiners.addConverter(delivery));
        });
  }

  private static void index(Assembler asm, Property property) {
    asm.push(property.index());
    asm.box(Type.INT_TYPE);
  }

  private static void flags(Assembler asm, boolean... flags) {
    for (boolean flag : flags) {
      asm.push(flag ? 1 : 0);
    }
  }
}
