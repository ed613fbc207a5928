package dev.flashlang.processor.internal.emit.body;

import dev.flashlang.processor.internal.check.body.Instruction;
import dev.flashlang.processor.internal.check.body.Lowering;
import dev.flashlang.processor.internal.check.shape.EdgeDirection;
import dev.flashlang.processor.internal.check.shape.ValueShape.Cursor;
import dev.flashlang.processor.internal.check.shape.ValueShape.Edge;
import dev.flashlang.processor.internal.check.shape.ValueShape.Plain;
import dev.flashlang.processor.internal.check.shape.ValueShape.Vertex;
import dev.flashlang.processor.internal.emit.assembly.Assembler;
import dev.flashlang.processor.internal.emit.assembly.Condition;
import dev.flashlang.processor.internal.emit.assembly.CopiedControlFlow;
import dev.flashlang.processor.internal.emit.assembly.Register;
import dev.flashlang.processor.internal.emit.value.Conversions;
import dev.flashlang.processor.internal.emit.value.ListWriter;
import dev.flashlang.processor.internal.emit.value.LoweredValue;
import dev.flashlang.processor.internal.emit.value.OperatorContext;
import dev.flashlang.processor.internal.emit.value.PropertyAccessWriter;
import dev.flashlang.processor.internal.link.RuntimeMethod;
import dev.flashlang.processor.internal.link.RuntimeType;
import dev.flashlang.processor.internal.read.ApiNames;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.TypeInsnNode;

/** The members of the API, on the parts of their operands. Each leaves its result on the stack. */
final class BuiltinWriter {

  private final OperatorContext context;
  private final Assembler asm;
  private final CopiedControlFlow controlFlow;
  private final Map<AbstractInsnNode, LoweredValue> cursors = new HashMap<>();
  private final Map<AbstractInsnNode, ForEachFilter> tests = new HashMap<>();

  BuiltinWriter(OperatorContext context, CopiedControlFlow controlFlow) {
    this.controlFlow = controlFlow;
    this.context = context;
    this.asm = context.asm();
  }

  /** Makes an iterator skip the entries that fail a test. */
  void filter(ForEachFilter test) {
    tests.put(test.loop().iterator(), test);
  }

  void write(Instruction instruction, Lowering.Intrinsic intrinsic, List<LoweredValue> operands) {
    emitterOf(instruction, intrinsic, operands).run();
  }

  /** This is a switch expression so that a builtin without a case fails to compile. */
  private Runnable emitterOf(
      Instruction instruction, Lowering.Intrinsic intrinsic, List<LoweredValue> operands) {
    LoweredValue receiver = operands.get(0);
    return switch (intrinsic.builtin()) {
      case ID -> () -> askFrame(receiver, RuntimeMethod.FRAME_ID);
      case KEY -> () -> askFrame(receiver, RuntimeMethod.FRAME_KEY);
      case LABEL -> () -> askFrame(receiver, RuntimeMethod.FRAME_LABEL);
      case HASH -> () -> hash(receiver, RuntimeMethod.FRAME_ID);
      case RANDOM -> () -> random(receiver, operands.get(1));
      case IS_BEFORE -> () -> test(Condition.LESS, receiver.main(), operands.get(1).main());
      case COMPARE -> () -> call(operands, RuntimeMethod.INTEGER_COMPARE);
      case NEIGHBOURS -> () -> ListWriter.pushAdjacent(context, receiver, along(intrinsic), false);
      case INCIDENT -> () -> ListWriter.pushAdjacent(context, receiver, along(intrinsic), true);
      case DEGREE -> () -> ListWriter.pushDegree(context, receiver, along(intrinsic));
      case HAS_NO_EDGES -> () -> hasNoEdges(receiver, along(intrinsic));

      case EDGE_ID -> () -> askFrame(receiver, RuntimeMethod.FRAME_EDGE_ID);
      case EDGE_HASH -> () -> hash(receiver, RuntimeMethod.FRAME_EDGE_ID);
      case EDGE_LABEL -> () -> askFrame(receiver, RuntimeMethod.FRAME_EDGE_LABEL);
      case SOURCE -> () -> end(receiver, receiver.other(), receiver.self());
      case DESTINATION -> () -> end(receiver, receiver.self(), receiver.other());
      case OTHER -> () -> asm.load(receiver.other());
      case WEIGHT -> () -> weight(receiver);

      case SIZE -> () -> size(receiver);
      case IS_EMPTY -> () -> test(Condition.EQUAL, receiver.to(), receiver.from());
      case GET -> () -> call(operands, RuntimeMethod.SLICES_GET);
      case MIN -> () -> call(operands, RuntimeMethod.SLICES_MIN);
      case MAX -> () -> call(operands, RuntimeMethod.SLICES_MAX);
      case CONTAINS -> () -> call(operands, RuntimeMethod.SLICES_CONTAINS);
      case LIMIT -> () -> limit(operands);
      case SKIP -> () -> skip(operands);
      case DISTINCT -> () -> newList(operands, RuntimeMethod.SLICES_DISTINCT);
      case UNION -> () -> newList(operands, RuntimeMethod.SLICES_UNION);
      case MINUS -> () -> newList(operands, RuntimeMethod.SLICES_MINUS);
      case INTERSECT -> () -> newList(onWorkspace(operands), RuntimeMethod.WORKSPACE_INTERSECT);
      case INTERSECTION_SIZE ->
          () -> call(onWorkspace(operands), RuntimeMethod.WORKSPACE_INTERSECTION_SIZE);

      case ITERATOR -> () -> iterator(instruction, receiver);
      case HAS_NEXT -> () -> hasNext((Cursor) receiver.shape());
      case NEXT -> () -> next((Cursor) receiver.shape());

      case SET_SIZE -> () -> call(operands, RuntimeMethod.MEMBERS_SIZE);
      case SET_IS_EMPTY -> () -> setIsEmpty(operands);
      case SET_CONTAINS -> () -> call(operands, RuntimeMethod.MEMBERS_CONTAINS);
      case SET_VERTEX -> () -> call(operands, RuntimeMethod.MEMBERS_VERTEX);

      case ADD -> () -> call(operands, RuntimeMethod.COUNTER_ADD);
      case ADD_AMOUNT -> () -> call(operands, RuntimeMethod.COUNTER_ADD_AMOUNT);
      case COUNT -> () -> call(operands, RuntimeMethod.COUNTER_COUNT);
      case TOTAL -> () -> call(operands, RuntimeMethod.COUNTER_TOTAL);
      case TALLIED -> () -> newList(operands, RuntimeMethod.COUNTER_VERTICES);
      case NOTHING -> () -> {};

      case CELL -> () -> cell(operands);
      case ROW -> () -> row((MethodInsnNode) instruction.node(), receiver, operands.get(1));
    };
  }

  private static EdgeDirection along(Lowering.Intrinsic intrinsic) {
    return Objects.requireNonNull(intrinsic.direction());
  }

  /** Emits {@code frame.method(index)} for a vertex or an edge. */
  private void askFrame(LoweredValue owner, RuntimeMethod method) {
    asm.load(context.frame());
    PropertyAccessWriter.pushIndex(asm, owner);
    asm.call(method);
  }

  private void hash(LoweredValue owner, RuntimeMethod id) {
    askFrame(owner, id);
    asm.call(RuntimeMethod.LONG_HASH_CODE);
  }

  private void random(LoweredValue vertex, LoweredValue seed) {
    askFrame(vertex, RuntimeMethod.FRAME_ID);
    call(List.of(seed), RuntimeMethod.INTRINSICS_RANDOM);
  }

  private void hasNoEdges(LoweredValue vertex, EdgeDirection direction) {
    ListWriter.pushDegree(context, vertex, direction);
    asm.test(Condition.ZERO);
  }

  private void weight(LoweredValue edge) {
    edge.push(asm);
    asm.load(context.frame());
    asm.call(RuntimeMethod.INTRINSICS_WEIGHT);
  }

  private void end(LoweredValue edge, Register ifIncoming, Register ifOutgoing) {
    EdgeDirection direction = ((Edge) edge.shape()).direction();
    if (direction == EdgeDirection.OUT || direction == EdgeDirection.IN) {
      asm.load(direction == EdgeDirection.IN ? ifIncoming : ifOutgoing);
    } else {
      asm.load(edge.incoming(), ifIncoming, ifOutgoing);
      asm.call(RuntimeMethod.INTRINSICS_END);
    }
  }

  /**
   * Returns the registers of an iterator: a copy of its list, whose start moves on with each entry.
   */
  private LoweredValue state(Cursor cursor) {
    LoweredValue lowered =
        cursors.computeIfAbsent(cursor.site(), site -> LoweredValue.fresh(asm, cursor.list()));
    return new LoweredValue(cursor.list(), lowered.parts());
  }

  private void iterator(Instruction instruction, LoweredValue list) {
    list.push(asm);
    asm.store(state((Cursor) Objects.requireNonNull(instruction.result()).shape()).parts());
    asm.load(context.placeholder());
  }

  private void hasNext(Cursor cursor) {
    LoweredValue list = state(cursor);
    test(Condition.LESS, list.from(), list.to());
  }

  private void next(Cursor cursor) {
    LoweredValue list = state(cursor);
    asm.load(list.from(), list.to());
    asm.call(RuntimeMethod.SLICES_CHECK_NEXT);
    LoweredValue entry = ListWriter.entry(asm, list, list.from(), false);
    asm.increment(list.from(), 1);
    if (tests.containsKey(cursor.site())) {
      tests.get(cursor.site()).apply(context, controlFlow, entry);
    }
    entry.push(asm);
  }

  private void size(LoweredValue list) {
    asm.load(list.to(), list.from());
    asm.op(Opcodes.ISUB);
  }

  private void limit(List<LoweredValue> operands) {
    asm.load(operands.get(0).main(), operands.get(0).from());
    call(operands, RuntimeMethod.SLICES_CUT);
  }

  private void skip(List<LoweredValue> operands) {
    asm.load(operands.get(0).main());
    call(operands, RuntimeMethod.SLICES_CUT);
    asm.load(operands.get(0).to());
  }

  /** Calls a method that returns an array, and makes a list of all of that. */
  private void newList(List<LoweredValue> operands, RuntimeMethod method) {
    call(operands, method);
    Conversions.widenToSlice(asm);
  }

  /** Returns the operands with the worker's workspace before them, as the receiver. */
  private List<LoweredValue> onWorkspace(List<LoweredValue> operands) {
    Register workspace = context.workspace();
    var all = new ArrayList<>(operands);
    all.add(0, LoweredValue.of(Plain.of(workspace.type()), workspace));
    return all;
  }

  private void setIsEmpty(List<LoweredValue> operands) {
    call(operands, RuntimeMethod.MEMBERS_SIZE);
    asm.op(Opcodes.LCONST_0, Opcodes.LCMP);
    asm.test(Condition.ZERO);
  }

  private void test(Condition condition, Register left, Register right) {
    asm.load(left, right);
    asm.test(condition);
  }

  private void cell(List<LoweredValue> operands) {
    push(operands);
    asm.load(context.frame());
    if (operands.get(2).shape() instanceof Vertex) {
      asm.op(Opcodes.SWAP);
      asm.call(RuntimeMethod.FRAME_CELL);
    } else {
      asm.call(RuntimeMethod.INTRINSICS_CELLS);
    }
    asm.op(Opcodes.AASTORE);
  }

  /**
   * Emits {@code if (receiver instanceof Sink) frame.row(receiver, values) else
   * receiver.row(values)}, since any class may have a method of that name.
   */
  private void row(MethodInsnNode call, LoweredValue receiver, LoweredValue values) {
    receiver.push(asm);
    asm.add(new TypeInsnNode(Opcodes.INSTANCEOF, ApiNames.SINK));
    asm.choose(
        Condition.ZERO,
        () -> {
          push(List.of(receiver, values));
          asm.add(call.clone(Map.of()));
        },
        () -> {
          asm.load(context.frame());
          receiver.push(asm);
          asm.unbox(RuntimeType.SINK.type());
          values.push(asm);
          asm.call(RuntimeMethod.FRAME_ROW);
        });
  }

  private void call(List<LoweredValue> operands, RuntimeMethod method) {
    push(operands);
    asm.call(method);
  }

  private void push(List<LoweredValue> operands) {
    operands.forEach(operand -> operand.push(asm));
  }
}
