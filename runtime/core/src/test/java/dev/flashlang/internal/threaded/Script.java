package dev.flashlang.internal.threaded;

import dev.flashlang.Graph;
import dev.flashlang.VertexSet;
import dev.flashlang.kernel.Aggregate;
import dev.flashlang.kernel.Chain;
import dev.flashlang.kernel.Direction;
import dev.flashlang.kernel.Ending;
import dev.flashlang.kernel.Frame;
import dev.flashlang.kernel.Kernel;
import dev.flashlang.kernel.Message;
import dev.flashlang.kernel.Program;
import dev.flashlang.kernel.Programs;
import dev.flashlang.kernel.Property;
import dev.flashlang.kernel.Stage;
import dev.flashlang.kernel.ValueType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Builds a {@link Program} whose kernels are lambdas, in place of the compiler. */
final class Script {
  private final List<Property> properties = new ArrayList<>();
  private final Map<Integer, @Nullable Object> starts = new HashMap<>();
  private final List<Step> steps = new ArrayList<>();
  private final List<Chain> chains = new ArrayList<>();
  private Program.Combiners combiners = (combiner, left, right, frame) -> right;

  /** What a kernel does for one vertex, which gets {@code position} if it is kept. */
  @FunctionalInterface
  interface Step {
    boolean run(Frame frame, int vertex, int position);
  }

  /** What a kernel that keeps every vertex does for one. */
  @FunctionalInterface
  interface Action {
    void run(Frame frame, int vertex);
  }

  int property(String name, ValueType type, @Nullable Object start) {
    return add(new Property(name, 0, type, true, null, null, null), start);
  }

  int add(Property property, @Nullable Object start) {
    starts.put(properties.size(), start);
    properties.add(property);
    return properties.size() - 1;
  }

  void combineWith(Program.Combiners functions) {
    combiners = functions;
  }

  Draft kernel(Step step) {
    steps.add(step);
    return new Draft(steps.size() - 1);
  }

  Draft action(Action action) {
    return kernel(
        (frame, vertex, position) -> {
          action.run(frame, vertex);
          return true;
        });
  }

  int chain(Stage... stages) {
    chains.add(new Chain(List.of(stages)));
    return chains.size() - 1;
  }

  int filter(IntPredicate test) {
    return chain(stage(kernel((frame, vertex, position) -> test.test(vertex)), Ending.SET));
  }

  static Stage stage(@Nullable Draft body, Ending ending, Stage.Value... values) {
    Kernel kernel = body == null ? null : body.build();
    return new Stage("Probe.java:1", kernel, true, false, false, null, ending, List.of(values), 0);
  }

  /** Returns a stage that may run in the pass of the push before it. */
  static Stage follower(Draft body, Ending ending, Stage.Value... values) {
    return new Stage(
        "Probe.java:2", body.build(), true, true, true, null, ending, List.of(values), 0);
  }

  static Stage push(Draft scatter, int reachedBy, @Nullable Draft gather) {
    Kernel gathering = gather == null ? null : gather.build();
    var push = new Stage.Push(scatter.build(), reachedBy, gathering, Direction.OUT, false, false);
    return new Stage("Probe.java:3", null, false, false, false, push, Ending.SET, List.of(), 0);
  }

  static Stage.Value value(ValueType type) {
    return new Stage.Value("value", type, false);
  }

  VertexSet<Probe> start(Graph graph) {
    var program =
        new Program(
            List.of(Probe.class, Probe.Link.class),
            properties,
            chains,
            "",
            this::runKernel,
            combiners,
            owner -> owner == 0 ? new Probe() : new Probe.Link(),
            (instance, property) -> starts.get(property),
            (instance, property, value) ->
                (instance instanceof Probe probe ? probe.fields : ((Probe.Link) instance).fields)
                    .put(property, value));
    Programs.register(Probe.class, Programs.VERSION, () -> program);
    return graph.vertices(Probe.class);
  }

  @SuppressWarnings("unchecked") // the test knows its chain's ending
  static VertexSet<Probe> run(VertexSet<Probe> set, int chain, @Nullable Object... captured) {
    return (VertexSet<Probe>) evaluate(set, chain, captured);
  }

  static Object evaluate(VertexSet<Probe> set, int chain, @Nullable Object... captured) {
    return Programs.run(set, Probe.class, chain, captured);
  }

  static List<Integer> ids(VertexSet<Probe> set) {
    return set.stream().map(vertex -> (int) vertex.id()).toList();
  }

  static List<@Nullable Object> column(VertexSet<Probe> set, int property) {
    return set.stream().map(vertex -> vertex.get(property)).toList();
  }

  /** Returns a graph of the vertices 0 to {@code count - 1}, and no edges. */
  static Graph isolated(int count) {
    Graph.Builder builder = Graph.builder();
    for (int id = 0; id < count; id++) {
      builder.addVertex(id);
    }
    return builder.build();
  }

  private int runKernel(int kernel, Frame frame, int[] batch, int count) {
    Step step = steps.get(kernel);
    int kept = 0;
    for (int i = 0; i < count; i++) {
      int vertex = batch[i];
      try {
        if (step.run(frame, vertex, kept)) {
          batch[kept++] = vertex;
        }
      } catch (RuntimeException | Error e) {
        frame.failedAt(vertex);
        throw e;
      }
    }
    return kept;
  }

  /** A kernel whose effects are still being declared. */
  final class Draft {
    private final int id;
    private final List<Integer> reads = new ArrayList<>();
    private final List<Integer> writes = new ArrayList<>();
    private final List<Integer> shadows = new ArrayList<>();
    private final List<Message> messages = new ArrayList<>();
    private final List<Direction> walks = new ArrayList<>();
    private boolean heavy;

    private Draft(int id) {
      this.id = id;
    }

    Draft reads(int property) {
      reads.add(property);
      return this;
    }

    Draft writes(int property) {
      writes.add(property);
      return this;
    }

    Draft shadows(int property) {
      shadows.add(property);
      return writes(property);
    }

    Draft mails(int property, Aggregate aggregate) {
      return sends(new Message(property, aggregate, properties.get(property).type(), 0, false));
    }

    Draft sends(Message message) {
      messages.add(message);
      return this;
    }

    Draft walks(Direction direction) {
      walks.add(direction);
      return this;
    }

    Draft heavy() {
      heavy = true;
      return this;
    }

    Kernel build() {
      return new Kernel(
          id,
          reads,
          List.of(),
          writes,
          shadows,
          messages,
          walks,
          List.of(),
          true,
          !walks.isEmpty(),
          heavy);
    }
  }
}
