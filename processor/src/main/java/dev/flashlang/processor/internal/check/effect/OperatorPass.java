package dev.flashlang.processor.internal.check.effect;

import dev.flashlang.processor.internal.check.body.AnalysedFunction;
import dev.flashlang.processor.internal.check.shape.EdgeDirection;
import dev.flashlang.processor.internal.check.shape.ValueShape;
import dev.flashlang.processor.internal.check.shape.ValueShape.Edges;
import dev.flashlang.processor.internal.check.shape.ValueShape.Slice;
import dev.flashlang.processor.internal.check.shape.ValueShape.Vertex;
import dev.flashlang.processor.internal.check.shape.VertexRole;
import dev.flashlang.processor.internal.read.Operator;
import dev.flashlang.processor.internal.read.Storage;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What one operator does in one pass over a set. Several may be fused into one stage. A {@code
 * group} has two: its key and its action.
 *
 * @param route where a push, a pull or {@code edges} goes
 * @param functions the test, the action if there is one, or the function of each value
 */
public record OperatorPass(
    Kind kind,
    Operator operator,
    @Nullable AnalysedFunction route,
    List<AnalysedFunction> functions) {

  /** The ways in which a kernel uses functions. */
  public enum Kind {
    FILTER,
    LOCAL,
    PULL,
    /** A push, one round of a spread, or the route of {@code edges}. */
    PUSH,
    GROUP_ACTION,
    /** Keys, columns or terms, which end a stage. */
    VALUES
  }

  public boolean spreads() {
    return operator.kind() == Operator.Kind.SPREAD;
  }

  /** Returns the shape of what the route's loop walks. */
  public ValueShape list() {
    return listOf(Objects.requireNonNull(route));
  }

  /** Returns the tests that the route's loop applies. */
  public List<AnalysedFunction> tests() {
    return route == null ? List.of() : route.body().tests();
  }

  /** Returns the tests and then the functions: all but the route itself. */
  public List<AnalysedFunction> afterRoute() {
    return Stream.concat(tests().stream(), functions.stream()).toList();
  }

  /** Returns all of its code. */
  public List<AnalysedFunction> all() {
    return Stream.concat(Stream.ofNullable(route), afterRoute().stream()).toList();
  }

  public Effects effects() {
    return Effects.of(all());
  }

  /** Returns whether it cannot throw, and reads no object. */
  public boolean isTotal() {
    boolean routeIsObject =
        route != null
            && Objects.requireNonNull(route.body().result()).shape() instanceof ValueShape.Plain;
    return !routeIsObject && !comparesKeys() && effects().isTotal();
  }

  /**
   * Returns whether it writes rows, or may run code that the compiler does not lower. Such code can
   * take a snapshot of any vertex, and a sink can change any object.
   */
  public boolean isOpaque() {
    return comparesKeys() || effects().isOpaque();
  }

  /** Returns whether the engine calls the user's {@code compareTo} while the pass runs. */
  private boolean comparesKeys() {
    return (operator.kind() == Operator.Kind.MIN || operator.kind() == Operator.Kind.MAX)
        && !Opacity.isValue(Objects.requireNonNull(functions.get(0).body().result()).shape());
  }

  /** Returns the direction, if the route starts from exactly the edges of its own vertex. */
  public @Nullable EdgeDirection wholeDirection() {
    if (list() instanceof Edges edges) {
      return edges.whole() && edges.self() == VertexRole.OWN ? edges.direction() : null;
    }
    return list() instanceof Slice slice ? slice.whole() : null;
  }

  /** Returns how the result of a function of {@link Kind#VALUES} is stored. */
  public static Storage storageOf(AnalysedFunction function) {
    ValueShape result = Objects.requireNonNull(function.body().result()).shape();
    if (result instanceof Vertex) {
      return Storage.VERTEX;
    }
    return result.isLowered()
        ? Storage.VERTICES
        : Storage.ofPlain(function.body().code().returnType());
  }

  public static ValueShape listOf(AnalysedFunction route) {
    ValueShape result = Objects.requireNonNull(route.body().result()).shape();
    boolean walkable =
        result instanceof Vertex || result instanceof Slice || result instanceof Edges;
    return walkable ? result : Slice.ANY;
  }
}
