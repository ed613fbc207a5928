package dev.flashlang.spark.internal.kernel;

import static java.util.Objects.requireNonNull;

import dev.flashlang.internal.engine.aggregate.Aggregations;
import dev.flashlang.internal.engine.aggregate.MessageAggregator.UserCode;
import dev.flashlang.kernel.Aggregate;
import dev.flashlang.kernel.Ending;
import dev.flashlang.kernel.Kernel;
import dev.flashlang.kernel.Message;
import dev.flashlang.kernel.Program;
import dev.flashlang.kernel.Property;
import dev.flashlang.kernel.Stage;
import dev.flashlang.kernel.ValueType;
import dev.flashlang.spark.internal.graph.PortableSegment;
import dev.flashlang.spark.internal.replica.Replica;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One kernel of a program, and what its chain captured.
 *
 * @param pushes whether it is the stage's scatter, and not its body
 * @param captured the bytes of the {@link CapturedValues}
 * @param sets the handles of the captured sets that are replicated
 */
public record KernelReference(
    int chain, int stage, boolean pushes, byte[] captured, List<Integer> sets)
    implements Serializable {

  /** What a scatter reports as reached travels as a message of its own. */
  private static final Message REACHED =
      new Message(-1, Aggregate.OR, ValueType.BOOLEAN, -1, false);

  /** Returns the replicas that any kernel of a program reads, apart from sets. */
  public static Set<Replica> replicasOfAll(Program program) {
    return program.chains().stream()
        .flatMap(chain -> chain.stages().stream())
        .flatMap(
            stage -> Stream.of(stage.body(), stage.push() == null ? null : stage.push().scatter()))
        .filter(Objects::nonNull)
        .flatMap(kernel -> replicas(program, kernel).stream())
        .collect(Collectors.toSet());
  }

  public Stage stageOf(Program program) {
    return program.chains().get(chain).stages().get(stage);
  }

  public Kernel kernelOf(Program program) {
    Stage own = stageOf(program);
    return pushes ? requireNonNull(own.push()).scatter() : requireNonNull(own.body());
  }

  /** Returns the replicas that it reads. Lists and edges are borrowed instead. */
  public List<Replica> replicas(Program program) {
    List<Replica> replicas = replicas(program, kernelOf(program));
    sets.forEach(set -> replicas.add(new Replica(Replica.Kind.SET, set)));
    return replicas;
  }

  private static List<Replica> replicas(Program program, Kernel kernel) {
    List<Replica> replicas = new ArrayList<>();
    for (int index : kernel.readsOther()) {
      Property property = program.properties().get(index);
      if (property.owner() == 0 && property.type() != ValueType.VERTICES) {
        replicas.add(new Replica(Replica.Kind.PROPERTY, index));
      }
    }
    kernel.walksOther().forEach(direction -> replicas.add(Replica.degrees(direction)));
    return replicas;
  }

  /** Returns the rows that it walks. */
  public List<PortableSegment.Kind> rows(Program program) {
    Kernel kernel = kernelOf(program);
    return Stream.concat(kernel.walksOwn().stream(), kernel.walksOther().stream())
        .distinct()
        .map(direction -> new PortableSegment.Kind(direction, kernel.needsEdgeIds()))
        .toList();
  }

  /** Returns whether it may need the lists or the edges of another partition's vertices. */
  public boolean borrows(Program program) {
    Kernel kernel = kernelOf(program);
    return !kernel.walksOther().isEmpty()
        || kernel.readsOther().stream()
            .map(program.properties()::get)
            .anyMatch(property -> property.owner() == 0 && property.type() == ValueType.VERTICES);
  }

  /**
   * Returns whether the user's code combines its messages, and so needs a frame for the delivery.
   */
  public boolean combines(Program program) {
    return kernelOf(program).messages().stream()
        .filter(message -> !message.folded())
        .anyMatch(
            message -> Aggregations.of(message, program.combiners()).userCode == UserCode.COMBINER);
  }

  /** Returns the vertex properties that it stores itself. */
  public List<Integer> stores(Program program) {
    Kernel kernel = kernelOf(program);
    return Stream.concat(
            kernel.writes().stream(),
            kernel.messages().stream().filter(Message::folded).map(Message::property))
        .distinct()
        .toList();
  }

  /** Returns its messages, and for a scatter then what it reaches. */
  List<Message> channels(Program program) {
    List<Message> channels = new ArrayList<>(kernelOf(program).messages());
    if (pushes) {
      channels.add(REACHED);
    }
    return channels;
  }

  /** Returns whether the targets of one of its channels are edges. */
  boolean addressesEdges(Program program, Message channel) {
    return channel.property() < 0
        ? stageOf(program).ending() == Ending.EDGES
        : program.properties().get(channel.property()).owner() != 0;
  }
}
