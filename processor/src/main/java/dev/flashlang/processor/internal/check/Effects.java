package dev.flashlang.processor.internal.check;

import dev.flashlang.processor.internal.check.Shape.Edge;
import dev.flashlang.processor.internal.check.Shape.Vertex;
import dev.flashlang.processor.internal.diagnostic.Finding;
import dev.flashlang.processor.internal.diagnostic.Site;
import dev.flashlang.processor.internal.read.Boxes;
import dev.flashlang.processor.internal.read.Code;
import dev.flashlang.processor.internal.read.Prelude;
import dev.flashlang.processor.internal.read.Property;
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

/** What some code reads, writes and costs, with all the helpers that it calls. */
public final class Effects {
  private final Set<Access<Property>> reads = new HashSet<>();
  private final Set<Access<Direction>> walks = new HashSet<>();
  private final SortedSet<Integer> capturedSets = new TreeSet<>();
  private final List<Write> writes = new ArrayList<>();
  private final List<Finding> findings = new ArrayList<>();
  private final Set<Code> methods = new HashSet<>();
  private final Set<Visit> visited = new HashSet<>();
  private Cost cost = Cost.TOTAL;
  private boolean needsEdgeIds;
  private boolean usesEdge;
  private boolean makesRows;
  private boolean opaque;
  private boolean namesEdgeClass;

  private record Access<T>(T what, Role role) {}

  /**
   * A body in its surroundings. A stand-in reports its errors at {@code caller}. A body that is
   * {@code failing} is called on the way to a throw.
   */
  private record Visit(
      Body body,
      boolean inlined,
      @Nullable String function,
      @Nullable Site caller,
      boolean failing) {}

  private Effects() {}

  /** Returns the effects of functions that a kernel takes in. A route's tests are not included. */
  public static Effects of(List<Function> functions) {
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

  /** Returns the effects of one step of a body. */
  static Effects of(Body body, Step step) {
    var effects = new Effects();
    effects.add(new Visit(body, true, null, null, false), step);
    return effects;
  }

  /** Returns the properties that are read on the vertex in {@code role}. */
  public SortedSet<Property> readsOn(Role role) {
    return select(reads, access -> access.role() == role);
  }

  /** Returns the properties that are read on edges, or on vertices in any other role. */
  public SortedSet<Property> readsBeyond(Role role) {
    return select(reads, access -> access.role() != role);
  }

  /** Returns the adjacencies that are looked up for the vertex in {@code role}. */
  public SortedSet<Direction> walksOn(Role role) {
    return select(walks, access -> access.role() == role);
  }

  /** Returns the adjacencies that are looked up for vertices in any other role. */
  public SortedSet<Direction> walksBeyond(Role role) {
    return select(walks, access -> access.role() != role);
  }

  public List<Write> writes() {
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
    return opaque || makesRows;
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
    return makesRows;
  }

  /** Returns whether it asks for the edges of some edge class. */
  boolean namesEdgeClass() {
    return namesEdgeClass;
  }

  List<Finding> findings() {
    return findings;
  }

  /** Returns the methods of the class file that the code comes from. */
  Set<Code> methods() {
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
    for (Step step : body.steps()) {
      boolean wasHeavy = isHeavy();
      add(visit, step);
      // Making an exception may take any time, but it happens once.
      if (isHeavy() && !wasHeavy && body.leadsToThrow(step)) {
        cost = Cost.LIGHT;
      }
      if (body.isRecursive() || body.code().jumpsBack(step.instruction())) {
        cost = Cost.HEAVY;
      }
    }
  }

  private void add(Visit visit, Step step) {
    Operation operation = step.operation();
    noteOperands(step);
    if (operation instanceof Operation.Keep keep) {
      cost = cost.plus(keep.cost());
      if (keep.checked() != null) {
        enter(visit, step, keep.checked(), false, "a lambda that other code calls");
      }
      makesRows |= !step.lentSinks().isEmpty();
      opaque = opaque || isOpaque(visit, step);
    } else if (operation instanceof Operation.Read read) {
      Role role = read.property().isOnEdge() ? Role.SOME : role(step);
      reads.add(new Access<>(read.property(), role));
    } else if (operation instanceof Operation.Assign assign) {
      write(visit, step, assign.property(), null);
    } else if (operation instanceof Operation.Send send) {
      write(visit, step, send.property(), send);
      opaque |= send.comparesObjects() && !Opacity.isValue(step.operand(1));
      if (send.combiner() != null) {
        enter(visit, step, send.combiner().body(), false, "the function given to reduce");
      }
    } else if (operation instanceof Operation.Call call) {
      boolean inlined = visit.inlined() && visit.body().inlines(step);
      enter(visit, step, call.body(), inlined, visit.function());
    } else if (operation instanceof Operation.Scan scan) {
      cost = Cost.HEAVY;
      enter(visit, step, scan.test(), false, "the test of where");
    } else if (operation instanceof Operation.Intrinsic intrinsic) {
      cost = cost.plus(intrinsic.builtin().cost());
      if (step.operand(0) instanceof Shape.Members) {
        noteSet(step.operands().get(0));
      }
      needsEdgeIds |= intrinsic.builtin().needsEdgeId();
      namesEdgeClass |= intrinsic.builtin() == Builtin.INCIDENT && step.operands().size() > 1;
      makesRows |= intrinsic.builtin() == Builtin.ROW;
      if (intrinsic.direction() != null) {
        walks.add(new Access<>(intrinsic.direction(), role(step)));
      }
    } else if (operation instanceof Operation.Invalid invalid) {
      Finding finding = invalid.finding();
      Site site = Objects.requireNonNullElse(visit.caller(), finding.site());
      findings.add(new Finding(finding.problem(), site, finding.message()));
    }
  }

  private static boolean isOpaque(Visit visit, Step step) {
    Body body = visit.body();
    boolean failing = visit.failing() || body.leadsToThrow(step);
    return !(failing && Opacity.buildsException(body.code(), step.instruction()))
        && Opacity.isOpaque(body.unit(), step);
  }

  /** Any set may be null, but one from the driver can be tested before it is used. */
  private void noteSet(Value set) {
    if (set.capture() == null) {
      cost = cost.plus(Cost.LIGHT);
    } else {
      capturedSets.add(set.capture().index());
    }
  }

  /** Returns whether taking an operand can throw. */
  private static boolean mayFail(Step step, int position) {
    Shape operand = step.operand(position);
    Shape wanted = step.wanted().get(position);
    boolean listsNullSet =
        operand instanceof Shape.Members && wanted instanceof Shape.Slice && wanted.isPresent();
    boolean meetsOtherRun =
        step.operation() instanceof Operation.Compare && operand instanceof Shape.Plain;
    return listsNullSet || meetsOtherRun || Shapes.mayFail(operand, wanted);
  }

  private void noteOperands(Step step) {
    Operation operation = step.operation();
    boolean passesOn =
        operation instanceof Operation.Call || operation instanceof Operation.Convert;
    boolean findsTarget =
        step.result() != null && step.result().shape().equals(new Vertex(Role.TARGET));
    for (int i = 0; i < step.wanted().size(); i++) {
      if (mayFail(step, i)) {
        cost = cost.plus(Cost.LIGHT);
      }
      if (step.wanted().get(i) instanceof Edge) {
        usesEdge |= !passesOn && !findsTarget;
        needsEdgeIds |=
            operation instanceof Operation.Read
                || operation instanceof Operation.Assign
                || operation instanceof Operation.Send
                || operation instanceof Operation.Compare;
      }
    }
  }

  private void write(Visit visit, Step step, Property property, Operation.@Nullable Send send) {
    if (send != null && Boxes.isReference(send.argument()) && send.sent() != Storage.VERTEX) {
      cost = cost.plus(Cost.LIGHT);
    }
    Code code = visit.body().code();
    writes.add(
        new Write(
            property, role(step), send, visit.inlined(), visit.function(), code, step.last()));
  }

  private void enter(Visit from, Step step, Body body, boolean inlined, @Nullable String function) {
    Site caller = null;
    if (Prelude.declares(body.code())) {
      caller = from.caller() != null ? from.caller() : from.body().code().site(step.instruction());
    }
    boolean failing = from.failing() || from.body().leadsToThrow(step);
    add(new Visit(body, inlined, function, caller, failing));
  }

  private static Role role(Step step) {
    Shape owner = step.wanted().get(0);
    if (owner instanceof Edge edge) {
      return edge.atHand() ? Role.OWN : Role.SOME;
    }
    return ((Vertex) owner).role();
  }
}
