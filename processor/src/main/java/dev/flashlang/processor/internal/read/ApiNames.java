package dev.flashlang.processor.internal.read;

import dev.flashlang.processor.internal.link.RuntimeMethod;
import java.util.Set;
import java.util.regex.Pattern;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** The internal names of the API. The processor does not depend on the runtime's classes. */
public final class ApiNames {
  public static final String OBJECT = "java/lang/Object";
  public static final String GRAPH = "dev/flashlang/Graph";
  public static final String VERTEX = "dev/flashlang/Vertex";
  public static final String VERTICES = "dev/flashlang/Vertices";
  public static final String VERTEX_SET = "dev/flashlang/VertexSet";
  public static final String EDGE = "dev/flashlang/Edge";
  public static final String EDGES = "dev/flashlang/Edges";
  public static final String EDGE_SET = "dev/flashlang/EdgeSet";
  public static final String ROUTE = "dev/flashlang/Route";
  public static final String TALLY = "dev/flashlang/Tally";
  public static final String SINK = "dev/flashlang/Sink";
  public static final String ORDER = "dev/flashlang/Order";
  public static final String AGGREGATES = "dev/flashlang/Aggregates";

  private static final Set<String> WITHOUT_OBJECTS =
      Set.of(VERTEX, VERTICES, VERTEX_SET, EDGE, EDGES, ROUTE, TALLY);

  private static final Pattern RUNTIME_CLASS =
      Pattern.compile("dev/flashlang/([^/]*|(internal|kernel|io|jgrapht|spark)/.*)");

  private ApiNames() {}

  /** Returns whether a class is part of Flash's runtime, with its readers and engines. */
  public static boolean isRuntimeClass(String name) {
    return RUNTIME_CLASS.matcher(name).matches();
  }

  /** Returns whether values of this type are no objects inside an operator. */
  static boolean isLowered(String name) {
    return WITHOUT_OBJECTS.contains(name);
  }

  /** Returns whether {@code instruction} calls a method of {@code owner}. */
  public static boolean calls(AbstractInsnNode instruction, String owner) {
    return instruction instanceof MethodInsnNode call && call.owner.equals(owner);
  }

  /** Returns whether this calls {@code Sink.row}, perhaps through a class that implements it. */
  public static boolean isRow(AbstractInsnNode instruction) {
    return instruction instanceof MethodInsnNode call
        && call.getOpcode() != Opcodes.INVOKESTATIC
        && call.name.equals("row")
        && call.desc.equals("([Ljava/lang/Object;)V");
  }

  /** Returns whether this is the null check that javac puts before a bound method reference. */
  public static boolean isNullCheck(AbstractInsnNode instruction) {
    return RuntimeMethod.OBJECTS_REQUIRE_NON_NULL.isCalledBy(instruction);
  }
}
