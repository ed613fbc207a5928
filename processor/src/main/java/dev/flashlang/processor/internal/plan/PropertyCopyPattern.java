package dev.flashlang.processor.internal.plan;

import dev.flashlang.processor.internal.check.body.Body;
import dev.flashlang.processor.internal.check.body.Instruction;
import dev.flashlang.processor.internal.check.body.Lowering;
import dev.flashlang.processor.internal.check.effect.Effects;
import dev.flashlang.processor.internal.check.effect.OperatorPass;
import dev.flashlang.processor.internal.check.shape.ValueShape;
import dev.flashlang.processor.internal.check.shape.ValueShape.Edges;
import dev.flashlang.processor.internal.read.PropertyField;
import java.util.ArrayDeque;
import java.util.HashSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.AbstractInsnNode;

/**
 * An action that only sends one property to another of the same type, as {@code v.rank =
 * sum(u.share)} does. An engine can then combine the values straight from the column, and the
 * action need not run.
 *
 * <p>Variables and helpers do not matter. The action must be unable to throw or loop, must send
 * exactly one message on every path and write nothing else, and the message must be the unchanged
 * result of reading one property on one vertex.
 *
 * @param from the vertex on which it reads {@code source}
 */
record PropertyCopyPattern(ValueShape from, PropertyField source, Lowering.Send send) {
  /** A body as one chain of calls runs it. The action itself has no caller. */
  private record Activation(Body body, @Nullable CallSite caller) {}

  private record CallSite(Activation activation, Instruction call) {}

  /** An instruction or a parameter that yields a value, in one activation. */
  private record Producer(Activation activation, AbstractInsnNode node) {}

  /** Returns the action of a push or pull along vertices, if it is no more than that. */
  static @Nullable PropertyCopyPattern of(OperatorPass pass) {
    if (pass.functions().size() != 1 || pass.list() instanceof Edges) {
      return null;
    }
    Body action = pass.functions().get(0).body();
    Effects effects = Effects.of(action);
    return effects.isTotal() && !effects.isOpaque()
        ? ofOnlyWrite(new Activation(action, null))
        : null;
  }

  /** Follows the only instruction that writes, through helpers, down to the message. */
  private static @Nullable PropertyCopyPattern ofOnlyWrite(Activation activation) {
    Body body = activation.body();
    List<Instruction> writers =
        body.instructions().stream()
            .filter(each -> !Effects.of(body, each).writes().isEmpty())
            .toList();
    if (writers.size() != 1 || !body.code().runsExactlyOnce(writers.get(0).node())) {
      return null;
    }
    Instruction writer = writers.get(0);
    if (writer.lowering() instanceof Lowering.Call call) {
      return ofOnlyWrite(new Activation(call.body(), new CallSite(activation, writer)));
    }
    return writer.lowering() instanceof Lowering.Send send
        ? ofMessage(send, producers(activation, writer, 0))
        : null;
  }

  /** Traces a message back along every path. All must end at reads of the same value. */
  private static @Nullable PropertyCopyPattern ofMessage(
      Lowering.Send send, List<Producer> message) {
    var found = new HashSet<PropertyCopyPattern>();
    var seen = new HashSet<>(message);
    var waiting = new ArrayDeque<>(message);
    while (!waiting.isEmpty()) {
      Producer producer = waiting.pop();
      Instruction instruction = producer.activation().body().instruction(producer.node());
      if (instruction != null && instruction.lowering() instanceof Lowering.Read read) {
        found.add(new PropertyCopyPattern(instruction.operand(0), read.property(), send));
        continue;
      }
      List<Producer> earlier =
          instruction == null
              ? argumentsFor(producer)
              : resultsOf(producer.activation(), instruction);
      if (earlier.isEmpty()) {
        return null;
      }
      earlier.stream().filter(seen::add).forEach(waiting::add);
    }
    PropertyCopyPattern only = found.size() == 1 ? found.iterator().next() : null;
    return only != null && only.source().storage() == send.property().storage() ? only : null;
  }

  /** Returns what a helper may return, or nothing if {@code instruction} calls no helper. */
  private static List<Producer> resultsOf(Activation caller, Instruction instruction) {
    if (!(instruction.lowering() instanceof Lowering.Call call)) {
      return List.of();
    }
    var helper = new Activation(call.body(), new CallSite(caller, instruction));
    return call.body().instructions().stream()
        .filter(each -> each.lowering() instanceof Lowering.Return)
        .flatMap(each -> producers(helper, each, 0).stream())
        .toList();
  }

  /** Returns what the caller may pass for a parameter, or nothing if no caller passes it. */
  private static List<Producer> argumentsFor(Producer parameter) {
    Body body = parameter.activation().body();
    CallSite site = parameter.activation().caller();
    int position = body.code().parameterPosition(parameter.node());
    if (site == null || position < 0) {
      return List.of();
    }
    // A call through a closure has that closure as operand 0, in place of the captured arguments.
    int operand = position - body.arguments().size() + site.call().operands().size();
    boolean isCaptured = ((Lowering.Call) site.call().lowering()).throughClosure() && operand < 1;
    return isCaptured ? List.of() : producers(site.activation(), site.call(), operand);
  }

  private static List<Producer> producers(
      Activation activation, Instruction consumer, int operand) {
    return activation.body().code().origins().producers(consumer.node(), operand).stream()
        .map(node -> new Producer(activation, node))
        .toList();
  }
}
