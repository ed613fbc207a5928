package dev.flashlang.processor.internal.check.analysis;

import dev.flashlang.processor.internal.check.body.AnalysedFunction;
import dev.flashlang.processor.internal.check.body.Builtin;
import dev.flashlang.processor.internal.check.body.Instruction;
import dev.flashlang.processor.internal.check.body.Lowering;
import dev.flashlang.processor.internal.check.shape.EdgeDirection;
import dev.flashlang.processor.internal.check.shape.ShapeJoins;
import dev.flashlang.processor.internal.check.shape.Shapes;
import dev.flashlang.processor.internal.check.shape.Value;
import dev.flashlang.processor.internal.check.shape.ValueShape;
import dev.flashlang.processor.internal.check.shape.ValueShape.Closure;
import dev.flashlang.processor.internal.check.shape.ValueShape.Cursor;
import dev.flashlang.processor.internal.check.shape.ValueShape.Edge;
import dev.flashlang.processor.internal.check.shape.ValueShape.Edges;
import dev.flashlang.processor.internal.check.shape.ValueShape.Members;
import dev.flashlang.processor.internal.check.shape.ValueShape.Plain;
import dev.flashlang.processor.internal.check.shape.ValueShape.Slice;
import dev.flashlang.processor.internal.check.shape.ValueShape.Tally;
import dev.flashlang.processor.internal.check.shape.ValueShape.Vertex;
import dev.flashlang.processor.internal.check.shape.VertexRole;
import dev.flashlang.processor.internal.diagnostic.Problem;
import dev.flashlang.processor.internal.link.Boxes;
import dev.flashlang.processor.internal.read.ApiNames;
import dev.flashlang.processor.internal.read.Code;
import dev.flashlang.processor.internal.read.Origins;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** The calls of the API on vertices, edges, lists, sets, tallies and iterators. */
final class ApiCallClassifier {
  private static final Map<String, Builtin> ON_VERTEX =
      Map.ofEntries(
          Map.entry("id", Builtin.ID),
          Map.entry("key", Builtin.KEY),
          Map.entry("toString", Builtin.KEY),
          Map.entry("label", Builtin.LABEL),
          Map.entry("hashCode", Builtin.HASH),
          Map.entry("random", Builtin.RANDOM),
          Map.entry("isBefore", Builtin.IS_BEFORE),
          Map.entry("compareTo", Builtin.COMPARE),
          Map.entry("out", Builtin.NEIGHBOURS),
          Map.entry("in", Builtin.NEIGHBOURS),
          Map.entry("both", Builtin.NEIGHBOURS),
          Map.entry("outE", Builtin.INCIDENT),
          Map.entry("inE", Builtin.INCIDENT),
          Map.entry("bothE", Builtin.INCIDENT));
  private static final Map<String, Builtin> ON_EDGE =
      Map.of(
          "id", Builtin.EDGE_ID,
          "hashCode", Builtin.EDGE_HASH,
          "label", Builtin.EDGE_LABEL,
          "src", Builtin.SOURCE,
          "dst", Builtin.DESTINATION,
          "other", Builtin.OTHER,
          "weight", Builtin.WEIGHT);
  private static final Map<String, Builtin> ON_LIST =
      Map.ofEntries(
          Map.entry("size", Builtin.SIZE),
          Map.entry("isEmpty", Builtin.IS_EMPTY),
          Map.entry("iterator", Builtin.ITERATOR),
          Map.entry("get", Builtin.GET),
          Map.entry("min", Builtin.MIN),
          Map.entry("max", Builtin.MAX),
          Map.entry("contains", Builtin.CONTAINS),
          Map.entry("limit", Builtin.LIMIT),
          Map.entry("skip", Builtin.SKIP),
          Map.entry("distinct", Builtin.DISTINCT),
          Map.entry("intersect", Builtin.INTERSECT),
          Map.entry("union", Builtin.UNION),
          Map.entry("minus", Builtin.MINUS));
  private static final Map<Class<?>, Map<String, Builtin>> MEMBERS =
      Map.of(
          Vertex.class, ON_VERTEX,
          Edge.class, ON_EDGE,
          Slice.class, ON_LIST,
          Edges.class, ON_LIST,
          Cursor.class, Map.of("hasNext", Builtin.HAS_NEXT, "next", Builtin.NEXT),
          Members.class,
              Map.of(
                  "size", Builtin.SET_SIZE,
                  "isEmpty", Builtin.SET_IS_EMPTY,
                  "contains", Builtin.SET_CONTAINS,
                  "vertex", Builtin.SET_VERTEX),
          Tally.class,
              Map.of(
                  "<init>", Builtin.NOTHING,
                  "add", Builtin.ADD,
                  "count", Builtin.COUNT,
                  "total", Builtin.TOTAL,
                  "vertices", Builtin.TALLIED));

  private final BodyAnalyser analyser;
  private final Code code;
  private final InstructionErrors errors;
  private final boolean isRoute;

  ApiCallClassifier(BodyAnalyser analyser, Code code, boolean isRoute) {
    this.analyser = analyser;
    this.code = code;
    this.errors = new InstructionErrors(code);
    this.isRoute = isRoute;
  }

  Instruction classify(Instruction instruction, MethodInsnNode call, ValueShape receiver) {
    if (call.name.equals("where")) {
      return where(instruction, receiver);
    }
    Builtin builtin = MEMBERS.getOrDefault(receiver.getClass(), Map.of()).get(call.name);
    if (builtin == null && analyser.unit().isOfOtherProgram(call.owner)) {
      return errors.otherProgram(instruction, call.owner, call.name);
    }
    if (builtin == null) {
      return call.name.equals("<init>")
          ? instruction
          : errors.escape(instruction, receiver, ForeignCode.use(call));
    }
    var wanted = new ArrayList<>(List.of(receiver.present()));
    for (Type type : Type.getArgumentTypes(call.desc)) {
      wanted.add(parameter(builtin, type, instruction.operand(wanted.size())));
    }
    EdgeDirection direction = null;
    if (builtin == Builtin.NEIGHBOURS || builtin == Builtin.INCIDENT) {
      direction = EdgeDirection.ofMethod(call.name);
    } else if (builtin == Builtin.ADD && wanted.size() == 3) {
      builtin = Builtin.ADD_AMOUNT;
    }
    Builtin answering = withoutList(builtin, call);
    Instruction typed;
    if (answering != null) {
      builtin = answering;
      typed = instruction.giving(Plain.of(Type.INT_TYPE));
    } else {
      ValueShape result = result(builtin, instruction, wanted, direction);
      typed = result == null ? instruction : instruction.giving(result);
    }
    var intrinsic = new Lowering.Intrinsic(builtin, direction);
    return errors.wanting(typed.as(intrinsic), wanted, ForeignCode.use(call));
  }

  /**
   * Returns whether {@code call} asks a list for the answer that has taken the place of that list.
   */
  boolean isPrecomputed(Instruction instruction, MethodInsnNode call) {
    ValueShape receiver = instruction.operand(0);
    return (receiver.isPrimitive() || receiver instanceof Vertex)
        && isQuestion(call)
        && code.origins().sole(call, 0) instanceof MethodInsnNode producer
        && (receiver.isPrimitive() || producer.name.equals("where"));
  }

  /** Returns the builtin that answers the only question about a list without making it, if any. */
  private @Nullable Builtin withoutList(Builtin builtin, MethodInsnNode call) {
    if (builtin == Builtin.INTERSECT) {
      return onlyQuestion(call).equals("size") ? Builtin.INTERSECTION_SIZE : null;
    }
    if (builtin != Builtin.NEIGHBOURS && builtin != Builtin.INCIDENT) {
      return null;
    }
    return switch (onlyQuestion(call)) {
      case "size" -> Builtin.DEGREE;
      case "isEmpty" -> Builtin.HAS_NO_EDGES;
      default -> null;
    };
  }

  private static ValueShape parameter(Builtin builtin, Type type, ValueShape operand) {
    if (!Boxes.isReference(type) || builtin == Builtin.INCIDENT) {
      return operand;
    }
    if (type.getInternalName().equals(ApiNames.VERTICES)) {
      return Slice.SOME;
    }
    boolean takesNull = builtin == Builtin.CONTAINS || builtin == Builtin.SET_CONTAINS;
    return takesNull ? Vertex.ANY : Vertex.SOME;
  }

  /** Returns the shape of a result that is not plain. */
  private static @Nullable ValueShape result(
      Builtin builtin,
      Instruction instruction,
      List<ValueShape> operands,
      @Nullable EdgeDirection direction) {
    ValueShape receiver = operands.get(0);
    return switch (builtin) {
      case NEIGHBOURS ->
          new Slice(true, ((Vertex) receiver).role() == VertexRole.OWN ? direction : null);
      case INCIDENT -> {
        Type literal =
            operands.size() > 1 && operands.get(1) instanceof Plain plain ? plain.literal() : null;
        String type = literal == null ? null : literal.getInternalName();
        yield new Edges(type, direction, ((Vertex) receiver).role(), true, true);
      }
      case SOURCE -> end((Edge) receiver, EdgeDirection.IN);
      case DESTINATION -> end((Edge) receiver, EdgeDirection.OUT);
      case OTHER -> new Vertex(((Edge) receiver).other());
      case GET, SET_VERTEX -> Vertex.SOME;
      case MIN, MAX -> Vertex.ANY;
      case LIMIT, SKIP, DISTINCT, INTERSECT, UNION, MINUS, TALLIED -> Slice.SOME;
      case ITERATOR -> new Cursor(instruction.node(), receiver);
      case NEXT -> Shapes.element(((Cursor) receiver).list(), false);
      default -> null;
    };
  }

  /**
   * Returns the shape of {@code src()} or {@code dst()}. It is the route's target if the edge was
   * found in the direction {@code leading}.
   */
  private static ValueShape end(Edge edge, EdgeDirection leading) {
    return edge.direction() == leading ? new Vertex(edge.other()) : Vertex.SOME;
  }

  private Instruction where(Instruction instruction, ValueShape receiver) {
    Value test = instruction.operands().get(1);
    if (!(test.shape() instanceof Closure)) {
      return errors.invalid(instruction, Problem.OPAQUE_FUNCTION, "where");
    }
    boolean defers = closesRoute(instruction.node()) && !test.holds(ApiCallClassifier::isMutable);
    ValueShape list = receiver.present();
    if (!(receiver instanceof Edges || receiver instanceof Slice)) {
      list = defers && receiver instanceof Vertex ? list : Slice.SOME;
    }
    AnalysedFunction function =
        analyser.apply(test, List.of(Value.of(Shapes.element(list, defers))));
    Instruction typed = instruction.wanting(List.of(list, test.shape()));
    if (defers) {
      return typed.as(new Lowering.Defer(function)).giving(list);
    }
    Lowering.Scan.Goal goal =
        switch (onlyQuestion((MethodInsnNode) instruction.node())) {
          case "size" -> Lowering.Scan.Goal.SIZE;
          case "isEmpty" -> Lowering.Scan.Goal.IS_EMPTY;
          case "min" -> Lowering.Scan.Goal.MIN;
          default -> Lowering.Scan.Goal.LIST;
        };
    typed = typed.as(new Lowering.Scan(function.body(), goal));
    if (goal != Lowering.Scan.Goal.LIST) {
      return typed.giving(goal == Lowering.Scan.Goal.MIN ? Vertex.ANY : Plain.of(Type.INT_TYPE));
    }
    return typed.giving(
        list instanceof Edges edges
            ? new Edges(edges.type(), edges.direction(), edges.self(), false, true)
            : Slice.SOME);
  }

  /** Returns whether a value can change, so that a test which captures it may not be put off. */
  private static boolean isMutable(ValueShape shape) {
    return shape instanceof Tally
        || (shape instanceof Plain plain && Boxes.isReference(plain.type()) && !plain.shared());
  }

  /** Returns whether nothing but further closing tests follows this one, on every path. */
  private boolean closesRoute(AbstractInsnNode where) {
    List<AbstractInsnNode> all = code.instructions();
    List<Origins.Use> uses = code.origins().uses(where);
    if (!isRoute
        || uses.size() != 1
        || uses.get(0).operand() != 0
        || !code.method().tryCatchBlocks.isEmpty()
        || all.stream().anyMatch(code::jumpsBack)
        || all.stream().filter(at -> at.getOpcode() == Opcodes.ARETURN).count() != 1) {
      return false;
    }
    AbstractInsnNode consumer = uses.get(0).consumer();
    if (!where.equals(code.origins().sole(consumer, 0))) {
      return false;
    }
    return consumer.getOpcode() == Opcodes.ARETURN
        || (consumer instanceof MethodInsnNode call
            && call.name.equals("where")
            && call.getOpcode() != Opcodes.INVOKESTATIC
            && closesRoute(call)
            && isSureToDefer(call));
  }

  /**
   * Returns whether a later {@code where} will be left to the route's loop too. Its test is not
   * analysed yet, so this goes by the declared types of what it captures.
   */
  private boolean isSureToDefer(MethodInsnNode where) {
    return code.origins().sole(where, 1) instanceof InvokeDynamicInsnNode site
        && Stream.of(Type.getArgumentTypes(site.desc))
            .allMatch(
                type ->
                    !Boxes.isReference(type)
                        || ShapeJoins.isRouteToVertices(analyser.shapes().imported(type, true)));
  }

  /**
   * Returns the name of the method that is all that the code ever asks of the list from {@code
   * producer}, or else "".
   */
  private String onlyQuestion(MethodInsnNode producer) {
    // A receiver declared as Vertex may be null on the first path analysed and an ordinary object
    // on the next. The answer and the real list would conflict where those paths meet.
    boolean mayBeSnapshot = producer.owner.equals(ApiNames.VERTEX);
    var questions = new HashSet<String>();
    for (Origins.Use use : code.origins().exclusiveUses(producer)) {
      if (!(use.consumer() instanceof MethodInsnNode call)
          || !isQuestion(call)
          || (mayBeSnapshot && !code.runsStraight(producer, call))) {
        return "";
      }
      questions.add(call.name);
    }
    return questions.size() == 1 ? questions.iterator().next() : "";
  }

  /** Returns whether this calls a method of a list that takes no arguments. */
  private static boolean isQuestion(MethodInsnNode call) {
    return (call.owner.equals(ApiNames.VERTICES) || call.owner.equals(ApiNames.EDGES))
        && call.desc.startsWith("()");
  }
}
