package dev.flashlang.processor.internal.emit.body;

import dev.flashlang.processor.internal.check.body.Builtin;
import dev.flashlang.processor.internal.check.body.Instruction;
import dev.flashlang.processor.internal.check.body.Lowering;
import dev.flashlang.processor.internal.check.shape.EdgeDirection;
import dev.flashlang.processor.internal.check.shape.ValueShape.Cursor;
import dev.flashlang.processor.internal.check.shape.ValueShape.Edge;
import dev.flashlang.processor.internal.check.shape.ValueShape.Edges;
import dev.flashlang.processor.internal.check.shape.ValueShape.Slice;
import dev.flashlang.processor.internal.check.shape.ValueShape.Vertex;
import dev.flashlang.processor.internal.emit.assembly.Assembler;
import dev.flashlang.processor.internal.emit.assembly.Register;
import dev.flashlang.processor.internal.emit.value.Conversions;
import dev.flashlang.processor.internal.emit.value.ListWriter;
import dev.flashlang.processor.internal.emit.value.LoweredValue;
import dev.flashlang.processor.internal.emit.value.OperatorContext;
import dev.flashlang.processor.internal.emit.value.PropertyAccessWriter;
import dev.flashlang.processor.internal.link.RuntimeMethod;
import dev.flashlang.processor.internal.link.RuntimeType;
import dev.flashlang.processor.internal.read.ApiNames;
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
  private final Map<AbstractInsnNode, LoweredValue> cursors = new HashMap<>();
  private final Map<AbstractInsnNode, ForEachFilter> tests = new HashMap<>();

  BuiltinWriter(OperatorContext context) {
    this.context = context;
    this.asm = context.asm();
  }

  /** Makes an iterator skip the entries that fail a test. */
  void filter(ForEachFilter test) {
    tests.put(test.iterator(), test);
  }

  void write(Instruction instruction, Lowering.Intrinsic intrinsic, List<LoweredValue> operands) {
    LoweredValue receiver = operands.get(0);
    Builtin builtin = intrinsic.builtin();
    if (builtin == Builtin.DEGREE || builtin == Builtin.HAS_NO_EDGES) {
      ListWriter.pushDegree(context, receiver, Objects.requireNonNull(intrinsic.direction()));
      if (builtin == Builtin.HAS_NO_EDGES) {
        asm.test(Opcodes.IFEQ);
      }
    } else if (intrinsic.direction() != null) {
      ListWriter.pushAdjacent(
          context, receiver, intrinsic.direction(), builtin == Builtin.INCIDENT);
    } else if (receiver.shape() instanceof Vertex) {
      onVertex(builtin, operands);
    } else if (receiver.shape() instanceof Edge) {
      onEdge(builtin, receiver);
    } else if (receiver.shape() instanceof Cursor cursor) {
      onCursor(builtin, cursor);
    } else if (builtin == Builtin.ITERATOR) {
      receiver.push(asm);
      asm.store(state((Cursor) Objects.requireNonNull(instruction.result()).shape()).parts());
      asm.load(context.placeholder());
    } else if (receiver.shape() instanceof Slice || receiver.shape() instanceof Edges) {
      onList(builtin, operands);
    } else if (builtin == Builtin.ROW) {
      row((MethodInsnNode) instruction.node(), receiver, operands.get(1));
    } else {
      onObject(builtin, operands);
    }
  }

  private void onVertex(Builtin builtin, List<LoweredValue> operands) {
    if (builtin == Builtin.IS_BEFORE || builtin == Builtin.COMPARE) {
      push(operands);
      if (builtin == Builtin.IS_BEFORE) {
        asm.test(Opcodes.IF_ICMPLT);
      } else {
        asm.call(RuntimeMethod.INTEGER_COMPARE);
      }
      return;
    }
    asm.load(context.frame(), operands.get(0).main());
    switch (builtin) {
      case KEY -> asm.call(RuntimeMethod.FRAME_KEY);
      case LABEL -> asm.call(RuntimeMethod.FRAME_LABEL);
      default -> asm.call(RuntimeMethod.FRAME_ID);
    }
    if (builtin == Builtin.HASH) {
      asm.call(RuntimeMethod.LONG_HASH_CODE);
    } else if (builtin == Builtin.RANDOM) {
      operands.get(1).push(asm);
      asm.call(RuntimeMethod.INTRINSICS_RANDOM);
    }
  }

  private void onEdge(Builtin builtin, LoweredValue edge) {
    switch (builtin) {
      case OTHER -> asm.load(edge.other());
      case SOURCE -> end(edge, edge.other(), edge.self());
      case DESTINATION -> end(edge, edge.self(), edge.other());
      case WEIGHT -> {
        edge.push(asm);
        asm.load(context.frame());
        asm.call(RuntimeMethod.INTRINSICS_WEIGHT);
      }
      case EDGE_LABEL -> {
        asm.load(context.frame());
        PropertyAccessWriter.pushIndex(asm, edge);
        asm.call(RuntimeMethod.FRAME_EDGE_LABEL);
      }
      default -> {
        asm.load(context.frame());
        PropertyAccessWriter.pushIndex(asm, edge);
        asm.call(RuntimeMethod.FRAME_EDGE_ID);
        if (builtin == Builtin.EDGE_HASH) {
          asm.call(RuntimeMethod.LONG_HASH_CODE);
        }
      }
    }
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

  /** An iterator is a copy of its list, whose start moves on. */
  private LoweredValue state(Cursor cursor) {
    LoweredValue lowered =
        cursors.computeIfAbsent(cursor.site(), site -> LoweredValue.fresh(asm, cursor.list()));
    return new LoweredValue(cursor.list(), lowered.parts());
  }

  private void onCursor(Builtin builtin, Cursor cursor) {
    LoweredValue list = state(cursor);
    asm.load(list.from(), list.to());
    if (builtin == Builtin.HAS_NEXT) {
      asm.test(Opcodes.IF_ICMPLT);
    } else {
      asm.call(RuntimeMethod.SLICES_CHECK_NEXT);
      LoweredValue entry = ListWriter.entry(asm, list, list.from(), false);
      asm.increment(list.from(), 1);
      if (tests.containsKey(cursor.site())) {
        tests.get(cursor.site()).apply(context, entry);
      }
      entry.push(asm);
    }
  }

  private void onList(Builtin builtin, List<LoweredValue> operands) {
    LoweredValue list = operands.get(0);
    switch (builtin) {
      case SIZE -> {
        asm.load(list.to(), list.from());
        asm.op(Opcodes.ISUB);
      }
      case IS_EMPTY -> {
        asm.load(list.to(), list.from());
        asm.test(Opcodes.IF_ICMPEQ);
      }
      case GET -> call(operands, RuntimeMethod.SLICES_GET);
      case MIN -> call(operands, RuntimeMethod.SLICES_MIN);
      case MAX -> call(operands, RuntimeMethod.SLICES_MAX);
      case CONTAINS -> call(operands, RuntimeMethod.SLICES_CONTAINS);
      case LIMIT -> {
        asm.load(list.main(), list.from());
        call(operands, RuntimeMethod.SLICES_CUT);
      }
      case SKIP -> {
        asm.load(list.main());
        call(operands, RuntimeMethod.SLICES_CUT);
        asm.load(list.to());
      }
      case INTERSECTION_SIZE -> {
        asm.load(context.workspace());
        call(operands, RuntimeMethod.WORKSPACE_INTERSECTION_SIZE);
      }
      default -> {
        combine(builtin, operands);
        Conversions.widenToSlice(asm);
      }
    }
  }

  private void combine(Builtin builtin, List<LoweredValue> operands) {
    switch (builtin) {
      case DISTINCT -> call(operands, RuntimeMethod.SLICES_DISTINCT);
      case UNION -> call(operands, RuntimeMethod.SLICES_UNION);
      case MINUS -> call(operands, RuntimeMethod.SLICES_MINUS);
      default -> {
        asm.load(context.workspace());
        call(operands, RuntimeMethod.WORKSPACE_INTERSECT);
      }
    }
  }

  private void onObject(Builtin builtin, List<LoweredValue> operands) {
    switch (builtin) {
      case SET_SIZE -> call(operands, RuntimeMethod.MEMBERS_SIZE);
      case SET_IS_EMPTY -> {
        call(operands, RuntimeMethod.MEMBERS_SIZE);
        asm.op(Opcodes.LCONST_0, Opcodes.LCMP);
        asm.test(Opcodes.IFEQ);
      }
      case SET_CONTAINS -> call(operands, RuntimeMethod.MEMBERS_CONTAINS);
      case SET_VERTEX -> call(operands, RuntimeMethod.MEMBERS_VERTEX);
      case ADD -> call(operands, RuntimeMethod.COUNTER_ADD);
      case ADD_AMOUNT -> call(operands, RuntimeMethod.COUNTER_ADD_AMOUNT);
      case COUNT -> call(operands, RuntimeMethod.COUNTER_COUNT);
      case TOTAL -> call(operands, RuntimeMethod.COUNTER_TOTAL);
      case TALLIED -> {
        call(operands, RuntimeMethod.COUNTER_VERTICES);
        Conversions.widenToSlice(asm);
      }
      case CELL -> cell(operands);
      case NOTHING -> {}
      default -> throw new IllegalStateException("cannot emit " + builtin);
    }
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

  /** Only the running program can tell whether a method of this name belongs to a sink. */
  private void row(MethodInsnNode call, LoweredValue receiver, LoweredValue values) {
    receiver.push(asm);
    asm.add(new TypeInsnNode(Opcodes.INSTANCEOF, ApiNames.SINK));
    asm.choose(
        Opcodes.IFEQ,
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
