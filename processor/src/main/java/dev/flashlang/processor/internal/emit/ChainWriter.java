package dev.flashlang.processor.internal.emit;

import dev.flashlang.processor.internal.check.CheckedChain;
import dev.flashlang.processor.internal.check.body.AnalysedFunction;
import dev.flashlang.processor.internal.check.body.Body;
import dev.flashlang.processor.internal.check.body.Instruction;
import dev.flashlang.processor.internal.check.body.Lowering;
import dev.flashlang.processor.internal.check.effect.OperatorPass;
import dev.flashlang.processor.internal.check.shape.ValueShape.Edges;
import dev.flashlang.processor.internal.emit.assembly.AddedMethods;
import dev.flashlang.processor.internal.emit.assembly.Assembler;
import dev.flashlang.processor.internal.emit.kernel.CombinerWriter;
import dev.flashlang.processor.internal.emit.kernel.DispatcherWriter;
import dev.flashlang.processor.internal.emit.kernel.KernelWriter;
import dev.flashlang.processor.internal.link.RuntimeConstant;
import dev.flashlang.processor.internal.link.RuntimeMethod;
import dev.flashlang.processor.internal.link.RuntimeType;
import dev.flashlang.processor.internal.plan.Explanation;
import dev.flashlang.processor.internal.plan.Layouts;
import dev.flashlang.processor.internal.plan.PlannedDelivery;
import dev.flashlang.processor.internal.plan.PlannedKernel;
import dev.flashlang.processor.internal.plan.PlannedPush;
import dev.flashlang.processor.internal.plan.PlannedStage;
import dev.flashlang.processor.internal.plan.spread.SpreadProof;
import dev.flashlang.processor.internal.read.PropertyField;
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
  private final AddedMethods methods;
  private final Layouts layouts;
  private final CombinerWriter combiners;
  private final Explanation explanation;
  private final List<MethodNode> kernels = new ArrayList<>();
  private final List<MethodNode> chains = new ArrayList<>();

  ChainWriter(Unit unit, AddedMethods methods, Layouts layouts) {
    this.layouts = layouts;
    this.unit = unit;
    this.methods = methods;
    this.combiners = new CombinerWriter(methods, layouts);
    this.explanation =
        new Explanation(
            Objects.requireNonNullElse(unit.main().sourceFile, Unit.simpleName(unit.name())),
            layouts);
  }

  /** Pushes a {@code List} of what {@code element} pushes for each item. */
  static <T> void list(Assembler asm, Collection<T> items, Consumer<T> element) {
    if (items.isEmpty()) {
      asm.call(RuntimeMethod.LIST_OF_NONE);
    } else {
      asm.array(List.copyOf(items), element);
      asm.call(RuntimeMethod.LIST_OF);
    }
  }

  void add(CheckedChain chain, List<PlannedStage> stages) {
    explanation.add(chain, stages);
    chains.add(
        methods.scaffold(
            "chain$" + chains.size(),
            RuntimeType.CHAIN.type(),
            List.of(),
            asm -> {
              asm.construct(
                  RuntimeMethod.NEW_CHAIN,
                  () -> list(asm, stages, stage -> stage(asm, chain, stage)));
              asm.op(Opcodes.ARETURN);
            }));
  }

  /** Returns the methods that build the chains' records. */
  List<MethodNode> chains() {
    return chains;
  }

  Layouts layouts() {
    return layouts;
  }

  String plan() {
    return explanation.toString();
  }

  MethodNode kernelDispatcher() {
    return DispatcherWriter.byNumber(
        methods, "run", Type.INT_TYPE, KernelWriter.PARAMETERS, kernels);
  }

  MethodNode combinerDispatcher() {
    return combiners.dispatcher();
  }

  private void stage(Assembler asm, CheckedChain chain, PlannedStage stage) {
    OperatorPass last = stage.last();
    asm.construct(
        RuntimeMethod.NEW_STAGE,
        () -> {
          asm.constant(explanation.source(stage));
          kernel(asm, chain, stage.body(), null, null);
          flags(
              asm,
              stage.body() != null && stage.body().filters(),
              stage.afterScatter(),
              stage.afterGather());
          push(asm, chain, stage.push());
          asm.enumConstant(stage.ending());
          int values = last.kind() == OperatorPass.Kind.VALUES ? last.functions().size() : 0;
          list(asm, IntStream.range(0, values).boxed().toList(), index -> value(asm, last, index));
          String type =
              last.route() != null && last.list() instanceof Edges edges ? edges.type() : null;
          asm.push(type == null ? 0 : Math.max(0, unit.owners().indexOf(type)));
          list(
              asm,
              stage.body() == null ? List.of() : stage.body().unread(),
              property -> index(asm, property));
        });
  }

  private void value(Assembler asm, OperatorPass pass, int index) {
    AnalysedFunction function = pass.functions().get(index);
    List<Boolean> descending = pass.operator().descending();
    asm.construct(
        RuntimeMethod.NEW_STAGE_VALUE,
        () -> {
          asm.constant(heading(function.body()).orElse("column" + (index + 1)));
          asm.enumConstant(OperatorPass.storageOf(function));
          flags(asm, !descending.isEmpty() && descending.get(index));
        });
  }

  /** Returns the name of a column that is simply a property, or the id, the key or the label. */
  private static Optional<String> heading(Body body) {
    Instruction only = body.returnedWithoutOtherWork();
    if (only == null) {
      return Optional.empty();
    }
    if (only.lowering() instanceof Lowering.Read read) {
      return Optional.of(read.property().name());
    }
    return only.node() instanceof MethodInsnNode call && NAMING_METHODS.contains(call.name)
        ? Optional.of(call.name)
        : Optional.empty();
  }

  private void push(Assembler asm, CheckedChain chain, @Nullable PlannedPush push) {
    if (push == null) {
      asm.constant(null);
      return;
    }
    asm.construct(
        RuntimeMethod.NEW_STAGE_PUSH,
        () -> {
          kernel(asm, chain, push.scatter(), push, null);
          asm.push(push.reachedBy() == null ? -1 : push.reachedBy().message());
          kernel(asm, chain, push.gather(), push, null);
          constantOrNull(asm, push.gather() == null ? null : push.pass().wholeDirection());
          flags(asm, !push.hoisted().isEmpty(), push.exitsEarly());
          constantOrNull(asm, push.splitsAlong());
          freeSpread(asm, chain, push);
        });
  }

  private void freeSpread(Assembler asm, CheckedChain chain, PlannedPush push) {
    if (!(push.proof() instanceof SpreadProof.Proved proof)) {
      asm.constant(null);
      return;
    }
    asm.construct(
        RuntimeMethod.NEW_FREE_SPREAD,
        () -> {
          kernel(asm, chain, push.scatter(), push, proof);
          constantOrNull(asm, proof.copiesAlong());
          constantOrNull(asm, proof.arithmetic());
          asm.push(proof.operations());
          flags(asm, proof.comparesVertices());
        });
  }

  private void kernel(
      Assembler asm,
      CheckedChain chain,
      @Nullable PlannedKernel kernel,
      @Nullable PlannedPush push,
      SpreadProof.@Nullable Proved free) {
    if (kernel == null) {
      asm.constant(null);
      return;
    }
    // A value of another run fails before the chain's first operator, whatever is fused with that.
    boolean isFirst = kernel.operators().get(0).pass().equals(chain.passes().get(0));
    kernels.add(
        KernelWriter.write(
            methods, kernel, push, free, layouts, isFirst ? chain.passes() : List.of()));
    asm.construct(
        RuntimeMethod.NEW_KERNEL,
        () -> {
          asm.push(kernels.size() - 1);
          Stream.of(kernel.readsOwn(), kernel.readsOther(), kernel.writes(), kernel.shadows())
              .forEach(properties -> list(asm, properties, property -> index(asm, property)));
          list(asm, kernel.messages(), delivery -> message(asm, delivery));
          Stream.of(kernel.walksOwn(), kernel.effects().walksBeyond(kernel.own()))
              .forEach(walks -> list(asm, walks, asm::enumConstant));
          flags(asm, kernel.needsEdgeIds(), kernel.followsEdges(), kernel.isHeavy());
          asm.enumConstant(kernel.purity());
        });
  }

  private void message(Assembler asm, PlannedDelivery delivery) {
    asm.construct(
        RuntimeMethod.NEW_MESSAGE,
        () -> {
          asm.push(delivery.property().index());
          asm.enumConstant(delivery.forEngine());
          asm.enumConstant(delivery.sent());
          asm.push(combiners.add(delivery));
          flags(asm, delivery.mode() == PlannedDelivery.Mode.FOLDED);
          asm.push(combiners.addConverter(delivery));
        });
  }

  private static void index(Assembler asm, PropertyField property) {
    asm.push(property.index());
    asm.box(Type.INT_TYPE);
  }

  private static void constantOrNull(Assembler asm, @Nullable RuntimeConstant constant) {
    if (constant == null) {
      asm.constant(null);
    } else {
      asm.enumConstant(constant);
    }
  }

  private static void flags(Assembler asm, boolean... flags) {
    for (boolean flag : flags) {
      asm.push(flag ? 1 : 0);
    }
  }
}
