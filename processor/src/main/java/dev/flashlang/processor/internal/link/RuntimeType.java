package dev.flashlang.processor.internal.link;

import org.objectweb.asm.Type;

/** The types of the runtime and of the JDK that compiled code names. */
public enum RuntimeType {
  // Primitives and their arrays.
  BOOLEAN("Z"),
  DOUBLE("D"),
  DOUBLE_ARRAY("[D"),
  FLOAT("F"),
  INT("I"),
  INT_ARRAY("[I"),
  INT_ARRAYS("[[I"),
  LONG("J"),
  LONG_ARRAY("[J"),
  VOID("V"),

  // The JDK.
  BINARY_OPERATOR("Ljava/util/function/BinaryOperator;"),
  CALL_SITE("Ljava/lang/invoke/CallSite;"),
  CLASS("Ljava/lang/Class;"),
  CONSTANT_BOOTSTRAPS("Ljava/lang/invoke/ConstantBootstraps;"),
  DOUBLE_BOX("Ljava/lang/Double;"),
  FLOAT_BOX("Ljava/lang/Float;"),
  ILLEGAL_ARGUMENT_EXCEPTION("Ljava/lang/IllegalArgumentException;"),
  INT_BOX("Ljava/lang/Integer;"),
  INT_FUNCTION("Ljava/util/function/IntFunction;"),
  LAMBDA_METAFACTORY("Ljava/lang/invoke/LambdaMetafactory;"),
  LIST("Ljava/util/List;"),
  LONG_BOX("Ljava/lang/Long;"),
  LOOKUP("Ljava/lang/invoke/MethodHandles$Lookup;"),
  MATH("Ljava/lang/Math;"),
  METHOD_HANDLE("Ljava/lang/invoke/MethodHandle;"),
  METHOD_TYPE("Ljava/lang/invoke/MethodType;"),
  OBJECT("Ljava/lang/Object;"),
  OBJECTS("Ljava/util/Objects;"),
  OBJECT_ARRAY("[Ljava/lang/Object;"),
  STRING("Ljava/lang/String;"),
  SUPPLIER("Ljava/util/function/Supplier;"),

  // The API and the kernel interface.
  ADJACENCY("Ldev/flashlang/kernel/Adjacency;"),
  AGGREGATE("Ldev/flashlang/kernel/Aggregate;"),
  CHAIN("Ldev/flashlang/kernel/Chain;"),
  COMPILED_FUNCTION("Ldev/flashlang/kernel/CompiledFunction;"),
  COUNTER("Ldev/flashlang/kernel/Counter;"),
  DIRECTION("Ldev/flashlang/kernel/Direction;"),
  EDGE_CELL("Ldev/flashlang/kernel/EdgeCell;"),
  ENDING("Ldev/flashlang/kernel/Ending;"),
  FLAT_LISTS("Ldev/flashlang/kernel/FlatLists;"),
  FRAME("Ldev/flashlang/kernel/Frame;"),
  FREE_SPREAD("Ldev/flashlang/kernel/FreeSpread;"),
  INTRINSICS("Ldev/flashlang/kernel/Intrinsics;"),
  KERNEL("Ldev/flashlang/kernel/Kernel;"),
  LAYOUT("Ldev/flashlang/kernel/Layout;"),
  MEMBERS("Ldev/flashlang/kernel/Members;"),
  MESSAGE("Ldev/flashlang/kernel/Message;"),
  OUTBOX("Ldev/flashlang/kernel/Outbox;"),
  PROGRAM("Ldev/flashlang/kernel/Program;"),
  PROGRAMS("Ldev/flashlang/kernel/Programs;"),
  PROGRAM_COMBINERS("Ldev/flashlang/kernel/Program$Combiners;"),
  PROGRAM_GETTER("Ldev/flashlang/kernel/Program$Getter;"),
  PROGRAM_KERNELS("Ldev/flashlang/kernel/Program$Kernels;"),
  PROGRAM_SETTER("Ldev/flashlang/kernel/Program$Setter;"),
  PROPERTY("Ldev/flashlang/kernel/Property;"),
  PURITY("Ldev/flashlang/kernel/Purity;"),
  SEGMENT("Ldev/flashlang/kernel/Segment;"),
  SINK("Ldev/flashlang/Sink;"),
  SLICES("Ldev/flashlang/kernel/Slices;"),
  SPREAD_CHECKS("Ldev/flashlang/kernel/SpreadChecks;"),
  STAGE("Ldev/flashlang/kernel/Stage;"),
  STAGE_PUSH("Ldev/flashlang/kernel/Stage$Push;"),
  STAGE_VALUE("Ldev/flashlang/kernel/Stage$Value;"),
  VALUE_TYPE("Ldev/flashlang/kernel/ValueType;"),
  VERTEX_SET("Ldev/flashlang/VertexSet;"),
  WORKSPACE("Ldev/flashlang/kernel/Workspace;");

  private final String descriptor;

  RuntimeType(String descriptor) {
    this.descriptor = descriptor;
  }

  public Type type() {
    return Type.getType(descriptor);
  }
}
