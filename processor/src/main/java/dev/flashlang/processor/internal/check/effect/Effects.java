package dev.flashlang.processor.internal.check.effect;

import dev.flashlang.processor.internal.check.body.AnalysedFunction;
import dev.flashlang.processor.internal.check.body.Body;
import dev.flashlang.processor.internal.check.body.Builtin;
import dev.flashlang.processor.internal.check.body.Cost;
import dev.flashlang.processor.internal.check.body.Instruction;
import dev.flashlang.processor.internal.check.body.Lowering;
import dev.flashlang.processor.internal.check.shape.EdgeDirection;
import dev.flashlang.processor.internal.check.shape.Shapes;
import dev.flashlang.processor.internal.check.shape.Value;
import dev.flashlang.processor.internal.check.shape.ValueShape;
import dev.flashlang.processor.internal.check.shape.ValueShape.Edge;
import dev.flashlang.processor.internal.check.shape.ValueShape.Vertex;
import dev.flashlang.processor.internal.check.shape.VertexRole;
import dev.flashlang.processor.internal.diagnostic.Finding;
import dev.flashlang.processor.internal.diagnostic.Site;
import dev.flashlang.processor.internal.link.Boxes;
import dev.flashlang.processor.internal.read.Code;
import dev.flashlang.processor.internal.read.JdkStandIns;
import dev.flashlang.processor.internal.read.PropertyField;
import dev.flashlang.processor.internal.read.Storage;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;

/** What some code reads, writes and costs, with all the helpers that it calls. */
public final class Effects {
  private final Set<Access<PropertyField>> reads = new HashSet<>();
  private final Set<PropertyField> readOutOfLine = new HashSet<>();
  private final Set<Access<EdgeDirection>> walks = new HashSet<>();
  private final SortedSet<Integer> capturedSets = new TreeSet<>();
  private final List<PropertyWrite> writes = new ArrayList<>();
  private final List<Finding> findings = new ArrayList<>();
  private final Set<Code> methods = new HashSet<>();
  private final Set<AbstractInsnNode> kept = new HashSet<>();
  private final Set<Visit> visited = new HashSet<>();
  private Cost cost = Cost.TOTAL;
  private boolean needsEdgeIds;
  private boolean usesEdge;
  private @Nullable Site firstRow;
  private boolean opaque;
  private boolean namesEdgeClass;

  private record Access<T>(T what, VertexRole role) {}

  /**
   * A body as one caller uses it.
   *
   * @param inlined whether it is copied into the kernel's own method
   * @param function the kind of function around it, if that is one that may not write
   * @param caller where errors are reported if it stands in for a method of the JDK, and so has no
   *     source
   * @param failing whether it is called on the way to a throw
   */
  private record Visit(
      Body body,
      boolean inlined,
      @Nullable String function,
      @Nullable Site caller,
      boolean failing) {}

  private Effects() {}

  /**
   * Returns the effects of functions that are copied into a kernel. A route's tests are not
   * included.
   */
  public static Effects of(List<AnalysedFunction> functions) {
    var effects = new Effects();
    functions.forEach(function -> effects.add(new Visit(function.body(), true, null, null, false)));
    return effects;
  }

  /** Returns the effects of one body. */
  public static Effects of(Body body) {
    var effects = new Effects();
    effects.add(new Visit(body, true, null, null, false));
    return effects;
  }

  /** Returns the effects of one instruction of a body. */
  public static Effects of(Body body, Instruction instruction) {
    var effects = new Effects();
    effects.add(new Visit(body, true, null, null, false), instruction);
    return effects;
  }

  /** Returns whether {@code jump} closes a loop that is not bound to end soon. */
  public static boolean closesLongLoop(Body body, Instruction jump) {
    Code code = body.code();
    if (!code.jumpsBack(jump.node())) {
      return false;
    }
    LabelNode head = ((JumpInsnNode) jump.node()).label;
    boolean walksList = false;
    for (AbstractInsnNode at = head; !at.equals(jump.node()); at = at.getNext()) {
      Instruction instruction = body.instruction(at);
      if (instruction != null) {
        boolean innerLoop = code.jumpsBack(at) && !((JumpInsnNode) at).label.equals(head);
        if (innerLoop || of(body, instruction).isHeavy()) {
          return true;
        }
        walksList |= instruction.is(Builtin.NEXT);
      }
    }
    return !walksList;
  }

  /** Returns the properties that are read on the vertex in {@code role}. */
  public SortedSet<PropertyField> readsOn(VertexRole role) {
    return select(reads, access -> access.role() == role);
  }

  /** Returns the properties that are read on edges, or on vertices in any other role. */
  public SortedSet<PropertyField> readsBeyond(VertexRole role) {
    return select(reads, access -> access.role() != role);
  }

  /** Returns whether a property is read by code that is not copied into the kernel's own method. */
  public boolean isReadOutOfLine(PropertyField property) {
    return readOutOfLine.contains(property);
  }

  /** Returns the adjacencies that are looked up for the vertex in {@code role}. */
  public SortedSet<EdgeDirection> walksOn(VertexRole role) {
    return select(walks, access -> access.role() == role);
  }

  /** Returns the adjacencies that are looked up for vertices in any other role. */
  public SortedSet<EdgeDirection> walksBeyond(VertexRole role) {
    return select(walks, access -> access.role() != role);
  }

  public List<PropertyWrite> writes() {
    return List.copyOf(writes);
  }

  /** Returns whether the code ends soon, cannot throw, and does nothing but read and write. */
  public boolean isTotal() {
    return isTotalUnlessSetIsNull() && capturedSets.isEmpty();
  }

  /** Returns whether the code is total as long as none of {@link #capturedSets} is null. */
  public boolean isTotalUnlessSetIsNull() {
    return cost == Cost.TOTAL;
  }

  /** Returns the positions, among the chain's captured values, of the sets that the code asks. */
  public List<Integer> capturedSets() {
    return List.copyOf(capturedSets);
  }

  /** Returns whether the code writes rows, or may run code that the compiler does not lower. */
  public boolean isOpaque() {
    return opaque || makesRows();
  }

  public boolean isHeavy() {
    return cost == Cost.HEAVY;
  }

  public boolean needsEdgeIds() {
    return needsEdgeIds;
  }

  /** Returns whether it asks more of an edge than the target to which that leads. */
  public boolean usesEdge() {
    return usesEdge;
  }

  public boolean makesRows() {
    return firstRow != null;
  }

  /** Returns a place where it writes a row or hands a sink to other code, if there is one. */
  public @Nullable Site firstRow() {
    return firstRow;
  }

  /** Returns whether it asks for the edges of some edge class. */
  public boolean namesEdgeClass() {
    return namesEdgeClass;
  }

  public List<Finding> findings() {
    return findings;
  }

  /** Returns the instructions that a kernel copies as they are. */
  public Set<AbstractInsnNode> kept() {
    return kept;
  }

  /** Returns the methods of the class file that the code comes from. */
  public Set<Code> methods() {
    return methods;
  }

  private static <T extends Comparable<T>> SortedSet<T> select(
      Set<Access<T>> accesses, Predicate<Access<T>> test) {
    return accesses.stream()
        .filter(test)
        .map(Access::what)
        .collect(Collectors.toCollection(TreeSet::new));
  }

  private void add(Visit visit) {
    if (!visited.add(visit)) {
      return;
    }
    Body body = visit.body();
    methods.add(body.code().declaration());
    for (Instruction instruction : body.instructions()) {
      boolean wasHeavy = isHeavy();
      add(visit, instruction);
      // Making an exception may take any time, but it happens once.
      if (isHeavy() && !wasHeavy && body.leadsToThrow(instruction)) {
        cost = Cost.LIGHT;
      }
      if (body.isRecursive() || body.code().jumpsBack(instruction.node())) {
        cost = Cost.HEAVY;
      }
    }
  }

  private void add(Visit visit, Instruction instruction) {
    Lowering lowering = instruction.lowering();
    noteOperands(instruction);
    boolean lendsSink = lowering instanceof Lowering.Keep && !instruction.lentSinks().isEmpty();
    if (firstRow == null && (lendsSink || instruction.is(Builtin.ROW))) {
      firstRow = visit.body().code().site(instruction.node());
    }
    if (lowering instanceof Lowering.Keep keep) {
      kept.add(instruction.node());
      cost = cost.plus(keep.cost());
      if (keep.checked() != null) {
        enter(visit, instruction, keep.checked(), false, "a lambda that other code calls");
      }

      opaque = opaque || isOpaque(visit, instruction);
    } else if (lowering instanceof Lowering.Read read) {
      VertexRole role = read.property().isOnEdge() ? VertexRole.SOME : role(instruction);
      reads.add(new Access<>(read.property(), role));
      if (!visit.inlined()) {
        readOutOfLine.add(read.property());
      }
    } else if (lowering instanceof Lowering.Assign assign) {
      write(visit, instruction, assign.property(), null);
    } else if (lowering instanceof Lowering.Send send) {
      write(visit, instruction, send.property(), send);
      opaque |= send.comparesObjects() && !Opacity.isValue(instruction.operand(1));
      if (send.combiner() != null) {
        enter(
            visit,
            instruction,
            send.combiner().body(),
            false,
            "the function given to " + send.aggregator().spelling());
      }
    } else if (lowering instanceof Lowering.Call call) {
      boolean inlined = visit.inlined() && visit.body().inlines(instruction);
      enter(visit, instruction, call.body(), inlined, visit.function());
    } else if (lowering instanceof Lowering.Scan scan) {
      cost = Cost.HEAVY;
      enter(visit, instruction, scan.test(), false, "the test of where");
    } else if (lowering instanceof Lowering.Intrinsic intrinsic) {
      cost = cost.plus(intrinsic.builtin().cost());
      if (instruction.operand(0) instanceof ValueShape.Members) {
        noteSet(instruction.operands().get(0));
      }
      needsEdgeIds |= intrinsic.builtin().needsEdgeId();
      namesEdgeClass |=
          intrinsic.builtin() == Builtin.INCIDENT && instruction.operands().size() > 1;

      if (intrinsic.direction() != null) {
        walks.add(new Access<>(intrinsic.direction(), role(instruction)));
      }
    } else if (lowering instanceof Lowering.Invalid invalid) {
      Finding finding = invalid.finding();
      Site site = Objects.requireNonNullElse(visit.caller(), finding.site());
      findings.add(new Finding(finding.problem(), site, finding.message()));
    }
  }

  private static boolean isOpaque(Visit visit, Instruction instruction) {
    Body body = visit.body();
    boolean failing = visit.failing() || body.leadsToThrow(instruction);
    return !(failing && Opacity.buildsException(body.code(), instruction.node()))
        && Opacity.isOpaque(body.unit(), instruction);
  }

  /**
   * Notes the use of a set, which throws if the set is null. A set from the driver can be tested
   * for that beforehand, so it is listed and not counted as a cost.
   */
  private void noteSet(Value set) {
    if (set.capture() == null) {
      cost = cost.plus(Cost.LIGHT);
    } else {
      capturedSets.add(set.capture().index());
    }
  }

  /** Returns whether taking an operand can throw. */
  private static boolean mayFail(Instruction instruction, int position) {
    ValueShape operand = instruction.operand(position);
    ValueShape wanted = instruction.wanted().get(position);
    boolean listsNullSet =
        operand instanceof ValueShape.Members
            && wanted instanceof ValueShape.Slice
            && wanted.isPresent();
    boolean meetsOtherRun =
        instruction.lowering() instanceof Lowering.Compare && operand instanceof ValueShape.Plain;
    return listsNullSet || meetsOtherRun || Shapes.mayFail(operand, wanted);
  }

  private void noteOperands(Instruction instruction) {
    Lowering lowering = instruction.lowering();
    boolean passesOn = lowering instanceof Lowering.Call || lowering instanceof Lowering.Convert;
    boolean findsTarget =
        instruction.result() != null
            && instruction.result().shape().equals(new Vertex(VertexRole.TARGET));
    for (int i = 0; i < instruction.wanted().size(); i++) {
      if (mayFail(instruction, i)) {
        cost = cost.plus(Cost.LIGHT);
      }
      if (instruction.wanted().get(i) instanceof Edge) {
        usesEdge |= !passesOn && !findsTarget;
        needsEdgeIds |=
            lowering instanceof Lowering.Read
                || lowering instanceof Lowering.Assign
                || lowering instanceof Lowering.Send
                || lowering instanceof Lowering.Compare;
      }
    }
  }

  private void write(
      Visit visit, Instruction instruction, PropertyField property, Lowering.@Nullable Send send) {
    if (send != null && Boxes.isReference(send.argument()) && send.sent() != Storage.VERTEX) {
      cost = cost.plus(Cost.LIGHT);
    }
    Code code = visit.body().code();
    writes.add(
        new PropertyWrite(
            property,
            role(instruction),
            send,
            visit.inlined(),
            visit.function(),
            code,
            instruction.last()));
  }

  private void enter(
      Visit from, Instruction instruction, Body body, boolean inlined, @Nullable String function) {
    Site caller = null;
    if (JdkStandIns.declares(body.code())) {
      caller = from.caller() != null ? from.caller() : from.body().code().site(instruction.node());
    }
    boolean failing = from.failing() || from.body().leadsToThrow(instruction);
    add(new Visit(body, inlined, function, caller, failing));
  }

  private static VertexRole role(Instruction instruction) {
    ValueShape owner = instruction.wanted().get(0);
    if (owner instanceof Edge edge) {
      return edge.atHand() ? VertexRole.OWN : VertexRole.SOME;
    }
    return ((Vertex) owner).role();
  }
}
