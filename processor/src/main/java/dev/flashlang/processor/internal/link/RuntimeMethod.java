package dev.flashlang.processor.internal.link;

import static dev.flashlang.processor.internal.link.RuntimeType.ADJACENCY;
import static dev.flashlang.processor.internal.link.RuntimeType.AGGREGATE;
import static dev.flashlang.processor.internal.link.RuntimeType.BINARY_OPERATOR;
import static dev.flashlang.processor.internal.link.RuntimeType.BOOLEAN;
import static dev.flashlang.processor.internal.link.RuntimeType.CALL_SITE;
import static dev.flashlang.processor.internal.link.RuntimeType.CHAIN;
import static dev.flashlang.processor.internal.link.RuntimeType.CLASS;
import static dev.flashlang.processor.internal.link.RuntimeType.COMPILED_FUNCTION;
import static dev.flashlang.processor.internal.link.RuntimeType.CONSTANT_BOOTSTRAPS;
import static dev.flashlang.processor.internal.link.RuntimeType.COUNTER;
import static dev.flashlang.processor.internal.link.RuntimeType.DIRECTION;
import static dev.flashlang.processor.internal.link.RuntimeType.DOUBLE;
import static dev.flashlang.processor.internal.link.RuntimeType.DOUBLE_ARRAY;
import static dev.flashlang.processor.internal.link.RuntimeType.DOUBLE_BOX;
import static dev.flashlang.processor.internal.link.RuntimeType.EDGE_CELL;
import static dev.flashlang.processor.internal.link.RuntimeType.ENDING;
import static dev.flashlang.processor.internal.link.RuntimeType.FLAT_LISTS;
import static dev.flashlang.processor.internal.link.RuntimeType.FLOAT;
import static dev.flashlang.processor.internal.link.RuntimeType.FLOAT_BOX;
import static dev.flashlang.processor.internal.link.RuntimeType.FRAME;
import static dev.flashlang.processor.internal.link.RuntimeType.FREE_SPREAD;
import static dev.flashlang.processor.internal.link.RuntimeType.ILLEGAL_ARGUMENT_EXCEPTION;
import static dev.flashlang.processor.internal.link.RuntimeType.INT;
import static dev.flashlang.processor.internal.link.RuntimeType.INTRINSICS;
import static dev.flashlang.processor.internal.link.RuntimeType.INT_ARRAY;
import static dev.flashlang.processor.internal.link.RuntimeType.INT_ARRAYS;
import static dev.flashlang.processor.internal.link.RuntimeType.INT_BOX;
import static dev.flashlang.processor.internal.link.RuntimeType.INT_FUNCTION;
import static dev.flashlang.processor.internal.link.RuntimeType.KERNEL;
import static dev.flashlang.processor.internal.link.RuntimeType.LAMBDA_METAFACTORY;
import static dev.flashlang.processor.internal.link.RuntimeType.LAYOUT;
import static dev.flashlang.processor.internal.link.RuntimeType.LIST;
import static dev.flashlang.processor.internal.link.RuntimeType.LONG;
import static dev.flashlang.processor.internal.link.RuntimeType.LONG_ARRAY;
import static dev.flashlang.processor.internal.link.RuntimeType.LONG_BOX;
import static dev.flashlang.processor.internal.link.RuntimeType.LOOKUP;
import static dev.flashlang.processor.internal.link.RuntimeType.MATH;
import static dev.flashlang.processor.internal.link.RuntimeType.MEMBERS;
import static dev.flashlang.processor.internal.link.RuntimeType.MESSAGE;
import static dev.flashlang.processor.internal.link.RuntimeType.METHOD_HANDLE;
import static dev.flashlang.processor.internal.link.RuntimeType.METHOD_TYPE;
import static dev.flashlang.processor.internal.link.RuntimeType.OBJECT;
import static dev.flashlang.processor.internal.link.RuntimeType.OBJECTS;
import static dev.flashlang.processor.internal.link.RuntimeType.OBJECT_ARRAY;
import static dev.flashlang.processor.internal.link.RuntimeType.OUTBOX;
import static dev.flashlang.processor.internal.link.RuntimeType.PROGRAM;
import static dev.flashlang.processor.internal.link.RuntimeType.PROGRAMS;
import static dev.flashlang.processor.internal.link.RuntimeType.PROGRAM_COMBINERS;
import static dev.flashlang.processor.internal.link.RuntimeType.PROGRAM_GETTER;
import static dev.flashlang.processor.internal.link.RuntimeType.PROGRAM_KERNELS;
import static dev.flashlang.processor.internal.link.RuntimeType.PROGRAM_SETTER;
import static dev.flashlang.processor.internal.link.RuntimeType.PROPERTY;
import static dev.flashlang.processor.internal.link.RuntimeType.PURITY;
import static dev.flashlang.processor.internal.link.RuntimeType.SEGMENT;
import static dev.flashlang.processor.internal.link.RuntimeType.SINK;
import static dev.flashlang.processor.internal.link.RuntimeType.SLICES;
import static dev.flashlang.processor.internal.link.RuntimeType.SPREAD_CHECKS;
import static dev.flashlang.processor.internal.link.RuntimeType.STAGE;
import static dev.flashlang.processor.internal.link.RuntimeType.STAGE_PUSH;
import static dev.flashlang.processor.internal.link.RuntimeType.STAGE_VALUE;
import static dev.flashlang.processor.internal.link.RuntimeType.STRING;
import static dev.flashlang.processor.internal.link.RuntimeType.SUPPLIER;
import static dev.flashlang.processor.internal.link.RuntimeType.VALUE_TYPE;
import static dev.flashlang.processor.internal.link.RuntimeType.VERTEX_SET;
import static dev.flashlang.processor.internal.link.RuntimeType.VOID;
import static dev.flashlang.processor.internal.link.RuntimeType.WORKSPACE;

import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/**
 * The methods and constructors that compiled code calls or implements. An entry reads like a
 * declaration: its kind, result, class, name and parameters.
 */
public enum RuntimeMethod {
  // What kernels call.
  ADJACENCY_DEGREE(Kind.VIRTUAL, INT, ADJACENCY, "degree", INT),
  ADJACENCY_SEGMENT(Kind.VIRTUAL, SEGMENT, ADJACENCY, "segment", INT),

  COUNTER_ADD(Kind.VIRTUAL, INT, COUNTER, "add", INT),
  COUNTER_ADD_AMOUNT(Kind.VIRTUAL, DOUBLE, COUNTER, "add", INT, DOUBLE),
  COUNTER_COUNT(Kind.VIRTUAL, INT, COUNTER, "count", INT),
  COUNTER_TOTAL(Kind.VIRTUAL, DOUBLE, COUNTER, "total", INT),
  COUNTER_VERTICES(Kind.VIRTUAL, INT_ARRAY, COUNTER, "vertices"),

  EDGE_CELL_ASSIGN_LONG(Kind.VIRTUAL, VOID, EDGE_CELL, "assign", LONG),
  EDGE_CELL_ASSIGN_OBJECT(Kind.VIRTUAL, VOID, EDGE_CELL, "assign", OBJECT),
  EDGE_CELL_BITS(Kind.VIRTUAL, LONG, EDGE_CELL, "bits"),
  EDGE_CELL_CLEAR(Kind.VIRTUAL, VOID, EDGE_CELL, "clear"),
  EDGE_CELL_IS_ASSIGNED(Kind.VIRTUAL, BOOLEAN, EDGE_CELL, "isAssigned"),
  EDGE_CELL_VALUE(Kind.VIRTUAL, OBJECT, EDGE_CELL, "value"),

  FLAT_LISTS_FROM(Kind.STATIC, INT, FLAT_LISTS, "from", LONG_ARRAY, INT),
  FLAT_LISTS_ROOM(Kind.VIRTUAL, INT_ARRAY, FLAT_LISTS, "room", INT),
  FLAT_LISTS_SLAB(Kind.VIRTUAL, INT_ARRAY, FLAT_LISTS, "slab"),
  FLAT_LISTS_STORE(
      Kind.VIRTUAL, VOID, FLAT_LISTS, "store", INT_ARRAYS, LONG_ARRAY, INT, INT_ARRAY, INT, INT),
  FLAT_LISTS_TO(Kind.STATIC, INT, FLAT_LISTS, "to", INT_ARRAY, LONG_ARRAY, INT),
  FLAT_LISTS_TOP(Kind.VIRTUAL, INT, FLAT_LISTS, "top"),
  FRAME_ADJACENCY(Kind.VIRTUAL, ADJACENCY, FRAME, "adjacency", DIRECTION),
  FRAME_BATCH_TOTALS(
      Kind.VIRTUAL, DOUBLE_ARRAY, FRAME, "batchTotals", INT, DIRECTION, INT_ARRAY, INT),
  FRAME_CAPTURED(Kind.VIRTUAL, OBJECT, FRAME, "captured", INT),
  FRAME_CELL(Kind.VIRTUAL, OBJECT, FRAME, "cell", INT),
  FRAME_COLUMN(Kind.VIRTUAL, OBJECT, FRAME, "column", INT),
  FRAME_EDGE_ID(Kind.VIRTUAL, LONG, FRAME, "edgeId", INT),
  FRAME_EDGE_LABEL(Kind.VIRTUAL, STRING, FRAME, "edgeLabel", INT),
  FRAME_ENTRY_LIMIT(Kind.VIRTUAL, INT, FRAME, "entryLimit"),
  FRAME_FAILED_AT(Kind.VIRTUAL, VOID, FRAME, "failedAt", INT),
  FRAME_FIRST_ENTRY(Kind.VIRTUAL, INT, FRAME, "firstEntry"),
  FRAME_FRONTIER(Kind.VIRTUAL, LONG_ARRAY, FRAME, "frontier"),
  FRAME_GROUP_OF(Kind.VIRTUAL, INT, FRAME, "groupOf", INT),
  FRAME_ID(Kind.VIRTUAL, LONG, FRAME, "id", INT),
  FRAME_KEY(Kind.VIRTUAL, STRING, FRAME, "key", INT),
  FRAME_LABEL(Kind.VIRTUAL, STRING, FRAME, "label", INT),
  FRAME_LOCATE(Kind.VIRTUAL, VOID, FRAME, "locate", INT, INT),
  FRAME_MEMBERS(Kind.VIRTUAL, MEMBERS, FRAME, "members", OBJECT),
  FRAME_OFFERS(Kind.VIRTUAL, INT_ARRAY, FRAME, "offers", INT, INT),
  FRAME_OUTBOX(Kind.VIRTUAL, OUTBOX, FRAME, "outbox", INT),
  FRAME_PHASE_LIMIT(Kind.VIRTUAL, INT, FRAME, "phaseLimit"),
  FRAME_POLL(Kind.VIRTUAL, VOID, FRAME, "poll"),
  FRAME_RANGES(Kind.VIRTUAL, LONG_ARRAY, FRAME, "ranges", INT),
  FRAME_REACHED(Kind.VIRTUAL, OUTBOX, FRAME, "reached"),
  FRAME_ROW(Kind.VIRTUAL, VOID, FRAME, "row", SINK, OBJECT_ARRAY),
  FRAME_SHADOW(Kind.VIRTUAL, OBJECT, FRAME, "shadow", INT),
  FRAME_SPREAD_CHECKS(Kind.VIRTUAL, SPREAD_CHECKS, FRAME, "spreadChecks"),

  FRAME_VALUES(Kind.VIRTUAL, OBJECT, FRAME, "values", INT),
  FRAME_VERTEX(Kind.VIRTUAL, INT, FRAME, "vertex", OBJECT),
  FRAME_VERTICES(Kind.VIRTUAL, INT_ARRAY, FRAME, "vertices", OBJECT),
  FRAME_VISITED(Kind.VIRTUAL, VOID, FRAME, "visited", LONG),
  FRAME_WORKSPACE(Kind.VIRTUAL, WORKSPACE, FRAME, "workspace"),

  INTRINSICS_CELLS(Kind.STATIC, LIST, INTRINSICS, "cells", INT_ARRAY, INT, INT, FRAME),
  INTRINSICS_EDGE_ID(Kind.STATIC, INT, INTRINSICS, "edgeId", SEGMENT, INT),
  INTRINSICS_END(Kind.STATIC, INT, INTRINSICS, "end", BOOLEAN, INT, INT),
  INTRINSICS_END_OF_SEGMENT(
      Kind.STATIC, INT, INTRINSICS, "endOfSegment", SEGMENT, INT_ARRAY, INT, INT),
  INTRINSICS_IDENTIFY(Kind.STATIC, INT, INTRINSICS, "identify", OBJECT, FRAME),
  INTRINSICS_IS_INCOMING(Kind.STATIC, BOOLEAN, INTRINSICS, "isIncoming", SEGMENT, INT, INT),
  INTRINSICS_IS_RANGE(Kind.STATIC, BOOLEAN, INTRINSICS, "isRange", FRAME, INT_ARRAY, INT),
  INTRINSICS_LEAST_OFFER(
      Kind.STATIC, INT, INTRINSICS, "leastOffer", INT_ARRAY, INT_ARRAY, INT, INT),
  INTRINSICS_LEND(Kind.STATIC, SINK, INTRINSICS, "lend", SINK, FRAME),
  INTRINSICS_LIST(Kind.STATIC, INT_ARRAY, INTRINSICS, "list", INT_ARRAYS, INT, INT, FRAME),
  INTRINSICS_POSITION(Kind.STATIC, INT, INTRINSICS, "position", INT_ARRAY, INT),
  INTRINSICS_PRESENT(Kind.STATIC, INT, INTRINSICS, "present", INT),
  INTRINSICS_RANDOM(Kind.STATIC, DOUBLE, INTRINSICS, "random", LONG, LONG),
  INTRINSICS_REFUSE_WRITE(Kind.STATIC, VOID, INTRINSICS, "refuseWrite", STRING),
  INTRINSICS_ROW(Kind.STATIC, VOID, INTRINSICS, "row", SINK, OBJECT_ARRAY),
  INTRINSICS_SENDS(Kind.STATIC, BOOLEAN, INTRINSICS, "sends", LONG_ARRAY, INT),
  INTRINSICS_SWAP_FRAME(Kind.STATIC, FRAME, INTRINSICS, "swapFrame", FRAME),
  INTRINSICS_WEIGHT(
      Kind.STATIC, DOUBLE, INTRINSICS, "weight", SEGMENT, INT, INT, INT, BOOLEAN, FRAME),

  MEMBERS_CONTAINS(Kind.VIRTUAL, BOOLEAN, MEMBERS, "contains", INT),
  MEMBERS_SIZE(Kind.VIRTUAL, LONG, MEMBERS, "size"),
  MEMBERS_VERTEX(Kind.VIRTUAL, INT, MEMBERS, "vertex", LONG),

  OUTBOX_FLUSH(Kind.VIRTUAL, VOID, OUTBOX, "flush"),
  OUTBOX_OPEN(Kind.VIRTUAL, VOID, OUTBOX, "open", INT),
  OUTBOX_SEND_INT(Kind.VIRTUAL, VOID, OUTBOX, "send", INT, INT),
  OUTBOX_SEND_LONG(Kind.VIRTUAL, VOID, OUTBOX, "send", INT, LONG),
  OUTBOX_SEND_OBJECT(Kind.VIRTUAL, VOID, OUTBOX, "send", INT, OBJECT),

  SEGMENT_EDGE_ID(Kind.VIRTUAL, INT, SEGMENT, "edgeId", INT),

  SEGMENT_FIRST(Kind.VIRTUAL, INT, SEGMENT, "first"),
  SEGMENT_IS_OUTGOING(Kind.VIRTUAL, BOOLEAN, SEGMENT, "isOutgoing", INT),
  SEGMENT_OFFSETS(Kind.VIRTUAL, INT_ARRAY, SEGMENT, "offsets"),
  SEGMENT_TARGETS(Kind.VIRTUAL, INT_ARRAY, SEGMENT, "targets"),

  SLICES_CHECK_NEXT(Kind.STATIC, VOID, SLICES, "checkNext", INT, INT),
  SLICES_CONTAINS(Kind.STATIC, BOOLEAN, SLICES, "contains", INT_ARRAY, INT, INT, INT),
  SLICES_CUT(Kind.STATIC, INT, SLICES, "cut", INT_ARRAY, INT, INT, INT),
  SLICES_DISTINCT(Kind.STATIC, INT_ARRAY, SLICES, "distinct", INT_ARRAY, INT, INT),
  SLICES_GET(Kind.STATIC, INT, SLICES, "get", INT_ARRAY, INT, INT, INT),
  SLICES_LENGTH(Kind.STATIC, INT, SLICES, "length", INT_ARRAY),
  SLICES_MAX(Kind.STATIC, INT, SLICES, "max", INT_ARRAY, INT, INT),
  SLICES_MIN(Kind.STATIC, INT, SLICES, "min", INT_ARRAY, INT, INT),
  SLICES_MINUS(Kind.STATIC, INT_ARRAY, SLICES, "minus", INT_ARRAY, INT, INT, INT_ARRAY, INT, INT),
  SLICES_OF_MEMBERS(Kind.STATIC, INT_ARRAY, SLICES, "of", MEMBERS),
  SLICES_OF_VERTEX(Kind.STATIC, INT_ARRAY, SLICES, "of", INT),
  SLICES_TO_ARRAY(Kind.STATIC, INT_ARRAY, SLICES, "toArray", INT_ARRAY, INT, INT),
  SLICES_UNION(Kind.STATIC, INT_ARRAY, SLICES, "union", INT_ARRAY, INT, INT, INT_ARRAY, INT, INT),

  SPREAD_CHECKS_DIVISOR(Kind.VIRTUAL, VOID, SPREAD_CHECKS, "divisor", DOUBLE),
  SPREAD_CHECKS_END_SENDER(Kind.VIRTUAL, VOID, SPREAD_CHECKS, "endSender"),
  SPREAD_CHECKS_FACTOR(Kind.VIRTUAL, VOID, SPREAD_CHECKS, "factor", DOUBLE),
  SPREAD_CHECKS_FINITE(Kind.VIRTUAL, VOID, SPREAD_CHECKS, "finite", DOUBLE),
  SPREAD_CHECKS_GUARD(Kind.VIRTUAL, VOID, SPREAD_CHECKS, "guard", DOUBLE, DOUBLE),
  SPREAD_CHECKS_POSITIVE(Kind.VIRTUAL, VOID, SPREAD_CHECKS, "positive", DOUBLE),
  SPREAD_CHECKS_SUM(Kind.VIRTUAL, VOID, SPREAD_CHECKS, "sum", DOUBLE, DOUBLE),
  SPREAD_CHECKS_TERM(Kind.VIRTUAL, VOID, SPREAD_CHECKS, "term", DOUBLE),
  WORKSPACE_BORROW(Kind.VIRTUAL, INT_ARRAY, WORKSPACE, "borrow", INT),
  WORKSPACE_CELL(Kind.VIRTUAL, EDGE_CELL, WORKSPACE, "cell", INT),
  WORKSPACE_COLLECT(Kind.VIRTUAL, INT_ARRAY, WORKSPACE, "collect", INT_ARRAY, INT),
  WORKSPACE_FLAT_LISTS(Kind.VIRTUAL, FLAT_LISTS, WORKSPACE, "flatLists"),
  WORKSPACE_INTERSECT(
      Kind.VIRTUAL, INT_ARRAY, WORKSPACE, "intersect", INT_ARRAY, INT, INT, INT_ARRAY, INT, INT),
  WORKSPACE_INTERSECTION_SIZE(
      Kind.VIRTUAL, INT, WORKSPACE, "intersectionSize", INT_ARRAY, INT, INT, INT_ARRAY, INT, INT),
  WORKSPACE_KEEP(Kind.VIRTUAL, VOID, WORKSPACE, "keep", COUNTER),
  WORKSPACE_MARK(Kind.VIRTUAL, INT, WORKSPACE, "mark"),
  WORKSPACE_RELEASE(Kind.VIRTUAL, VOID, WORKSPACE, "release", INT),
  WORKSPACE_RETURNED_INTS(Kind.VIRTUAL, INT_ARRAY, WORKSPACE, "returnedInts"),
  WORKSPACE_RETURNED_OBJECTS(Kind.VIRTUAL, OBJECT_ARRAY, WORKSPACE, "returnedObjects"),
  WORKSPACE_TALLY(Kind.VIRTUAL, COUNTER, WORKSPACE, "tally", COUNTER),

  // What drivers call, and what describes a program.
  NEW_CHAIN(Kind.CONSTRUCTOR, VOID, CHAIN, "<init>", LIST),
  NEW_COMPILED_FUNCTION(
      Kind.CONSTRUCTOR, VOID, COMPILED_FUNCTION, "<init>", CLASS, INT, OBJECT_ARRAY),
  NEW_FREE_SPREAD(
      Kind.CONSTRUCTOR, VOID, FREE_SPREAD, "<init>", KERNEL, DIRECTION, VALUE_TYPE, INT, BOOLEAN),
  NEW_KERNEL(
      Kind.CONSTRUCTOR,
      VOID,
      KERNEL,
      "<init>",
      INT,
      LIST,
      LIST,
      LIST,
      LIST,
      LIST,
      LIST,
      LIST,
      BOOLEAN,
      BOOLEAN,
      BOOLEAN,
      PURITY),
  NEW_MESSAGE(
      Kind.CONSTRUCTOR, VOID, MESSAGE, "<init>", INT, AGGREGATE, VALUE_TYPE, INT, BOOLEAN, INT),
  NEW_PROGRAM(
      Kind.CONSTRUCTOR,
      VOID,
      PROGRAM,
      "<init>",
      LIST,
      LIST,
      LIST,
      STRING,
      PROGRAM_KERNELS,
      PROGRAM_COMBINERS,
      INT_FUNCTION,
      PROGRAM_GETTER,
      PROGRAM_SETTER),
  NEW_PROPERTY(
      Kind.CONSTRUCTOR,
      VOID,
      PROPERTY,
      "<init>",
      STRING,
      INT,
      VALUE_TYPE,
      BOOLEAN,
      STRING,
      CLASS,
      STRING,
      LAYOUT),
  NEW_STAGE(
      Kind.CONSTRUCTOR,
      VOID,
      STAGE,
      "<init>",
      STRING,
      KERNEL,
      BOOLEAN,
      BOOLEAN,
      BOOLEAN,
      STAGE_PUSH,
      ENDING,
      LIST,
      INT,
      LIST),
  NEW_STAGE_PUSH(
      Kind.CONSTRUCTOR,
      VOID,
      STAGE_PUSH,
      "<init>",
      KERNEL,
      INT,
      KERNEL,
      DIRECTION,
      BOOLEAN,
      BOOLEAN,
      DIRECTION,
      FREE_SPREAD),
  NEW_STAGE_VALUE(Kind.CONSTRUCTOR, VOID, STAGE_VALUE, "<init>", STRING, VALUE_TYPE, BOOLEAN),
  PROGRAMS_REGISTER(Kind.STATIC, VOID, PROGRAMS, "register", CLASS, INT, SUPPLIER),
  PROGRAMS_RUN(Kind.STATIC, OBJECT, PROGRAMS, "run", VERTEX_SET, CLASS, INT, OBJECT_ARRAY),
  PROGRAM_COMBINERS_COMBINE(
      Kind.INTERFACE, OBJECT, PROGRAM_COMBINERS, "combine", INT, OBJECT, OBJECT, FRAME),
  PROGRAM_GETTER_GET(Kind.INTERFACE, OBJECT, PROGRAM_GETTER, "get", OBJECT, INT),
  PROGRAM_KERNELS_RUN(Kind.INTERFACE, INT, PROGRAM_KERNELS, "run", INT, FRAME, INT_ARRAY, INT),
  PROGRAM_SETTER_SET(Kind.INTERFACE, VOID, PROGRAM_SETTER, "set", OBJECT, INT, OBJECT),

  // The JDK.
  NEW_ILLEGAL_ARGUMENT_EXCEPTION(
      Kind.CONSTRUCTOR, VOID, ILLEGAL_ARGUMENT_EXCEPTION, "<init>", STRING),
  BINARY_OPERATOR_APPLY(Kind.INTERFACE, OBJECT, BINARY_OPERATOR, "apply", OBJECT, OBJECT),
  CONSTANT_BOOTSTRAPS_INVOKE(
      Kind.STATIC,
      OBJECT,
      CONSTANT_BOOTSTRAPS,
      "invoke",
      LOOKUP,
      STRING,
      CLASS,
      METHOD_HANDLE,
      OBJECT_ARRAY),
  DOUBLE_TO_LONG_BITS(Kind.STATIC, LONG, DOUBLE_BOX, "doubleToLongBits", DOUBLE),
  DOUBLE_TO_RAW_LONG_BITS(Kind.STATIC, LONG, DOUBLE_BOX, "doubleToRawLongBits", DOUBLE),
  LONG_BITS_TO_DOUBLE(Kind.STATIC, DOUBLE, DOUBLE_BOX, "longBitsToDouble", LONG),
  FLOAT_TO_INT_BITS(Kind.STATIC, INT, FLOAT_BOX, "floatToIntBits", FLOAT),
  FLOAT_TO_RAW_INT_BITS(Kind.STATIC, INT, FLOAT_BOX, "floatToRawIntBits", FLOAT),
  INT_BITS_TO_FLOAT(Kind.STATIC, FLOAT, FLOAT_BOX, "intBitsToFloat", INT),
  INTEGER_COMPARE(Kind.STATIC, INT, INT_BOX, "compare", INT, INT),
  INT_FUNCTION_APPLY(Kind.INTERFACE, OBJECT, INT_FUNCTION, "apply", INT),
  LAMBDA_METAFACTORY_METAFACTORY(
      Kind.STATIC,
      CALL_SITE,
      LAMBDA_METAFACTORY,
      "metafactory",
      LOOKUP,
      STRING,
      METHOD_TYPE,
      METHOD_TYPE,
      METHOD_HANDLE,
      METHOD_TYPE),
  LIST_OF(Kind.STATIC_IN_INTERFACE, LIST, LIST, "of", OBJECT_ARRAY),
  LIST_OF_NONE(Kind.STATIC_IN_INTERFACE, LIST, LIST, "of"),
  LONG_HASH_CODE(Kind.STATIC, INT, LONG_BOX, "hashCode", LONG),
  MATH_MAX_DOUBLE(Kind.STATIC, DOUBLE, MATH, "max", DOUBLE, DOUBLE),
  MATH_MAX_FLOAT(Kind.STATIC, FLOAT, MATH, "max", FLOAT, FLOAT),
  MATH_MAX_INT(Kind.STATIC, INT, MATH, "max", INT, INT),
  MATH_MAX_LONG(Kind.STATIC, LONG, MATH, "max", LONG, LONG),
  MATH_MIN_DOUBLE(Kind.STATIC, DOUBLE, MATH, "min", DOUBLE, DOUBLE),
  MATH_MIN_FLOAT(Kind.STATIC, FLOAT, MATH, "min", FLOAT, FLOAT),
  MATH_MIN_INT(Kind.STATIC, INT, MATH, "min", INT, INT),
  MATH_MIN_LONG(Kind.STATIC, LONG, MATH, "min", LONG, LONG),
  OBJECTS_REQUIRE_NON_NULL(Kind.STATIC, OBJECT, OBJECTS, "requireNonNull", OBJECT),
  OBJECTS_REQUIRE_NON_NULL_OR_SAY(Kind.STATIC, OBJECT, OBJECTS, "requireNonNull", OBJECT, STRING),
  STRING_CONCAT(Kind.VIRTUAL, STRING, STRING, "concat", STRING),
  SUPPLIER_GET(Kind.INTERFACE, OBJECT, SUPPLIER, "get");

  /** How the JVM links a call. */
  private enum Kind {
    STATIC(Opcodes.INVOKESTATIC, Opcodes.H_INVOKESTATIC, false),
    STATIC_IN_INTERFACE(Opcodes.INVOKESTATIC, Opcodes.H_INVOKESTATIC, true),
    VIRTUAL(Opcodes.INVOKEVIRTUAL, Opcodes.H_INVOKEVIRTUAL, false),
    INTERFACE(Opcodes.INVOKEINTERFACE, Opcodes.H_INVOKEINTERFACE, true),
    CONSTRUCTOR(Opcodes.INVOKESPECIAL, Opcodes.H_NEWINVOKESPECIAL, false);

    private final int opcode;
    private final int handleTag;
    private final boolean inInterface;

    Kind(int opcode, int handleTag, boolean inInterface) {
      this.opcode = opcode;
      this.handleTag = handleTag;
      this.inInterface = inInterface;
    }
  }

  private final Kind kind;
  private final String owner;
  private final String methodName;
  private final String descriptor;

  RuntimeMethod(
      Kind kind, RuntimeType result, RuntimeType owner, String name, RuntimeType... parameters) {
    var types = new Type[parameters.length];
    for (int i = 0; i < types.length; i++) {
      types[i] = parameters[i].type();
    }
    this.kind = kind;
    this.owner = owner.type().getInternalName();
    this.methodName = name;
    this.descriptor = Type.getMethodDescriptor(result.type(), types);
  }

  /** Returns the overload of {@code Math.name(a, b)} for operands of one primitive type. */
  public static RuntimeMethod ofMath(String name, Type operands) {
    String descriptor = Type.getMethodDescriptor(operands, operands, operands);
    for (RuntimeMethod method : values()) {
      if (method.matches(MATH.type().getInternalName(), name, descriptor)) {
        return method;
      }
    }
    throw new IllegalArgumentException("the catalogue has no Math." + name + descriptor);
  }

  /** Returns a new instruction that calls it. */
  public MethodInsnNode call() {
    return new MethodInsnNode(kind.opcode, owner, methodName, descriptor, kind.inInterface);
  }

  /** Returns it as a constant, for a bootstrap method or the target of a method reference. */
  public Handle handle() {
    return new Handle(kind.handleTag, owner, methodName, descriptor, kind.inInterface);
  }

  public Type result() {
    return Type.getReturnType(descriptor);
  }

  /** Returns whether {@code node} is a call of it. */
  public boolean isCalledBy(AbstractInsnNode node) {
    return node instanceof MethodInsnNode call && matches(call.owner, call.name, call.desc);
  }

  private boolean matches(String otherOwner, String otherName, String otherDescriptor) {
    return owner.equals(otherOwner)
        && methodName.equals(otherName)
        && descriptor.equals(otherDescriptor);
  }
}
