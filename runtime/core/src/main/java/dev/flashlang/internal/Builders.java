package dev.flashlang.internal;

import dev.flashlang.Graph;
import dev.flashlang.internal.storage.GraphBuilder;
import dev.flashlang.internal.threaded.LocalGraph;
import org.jspecify.annotations.Nullable;

/** Makes the builder behind {@link Graph#builder()}. */
public final class Builders {
  private Builders() {}

  /** Returns an empty builder. */
  public static Graph.Builder create() {
    return new Fluent();
  }

  private static final class Fluent implements Graph.Builder {
    private final GraphBuilder builder = new GraphBuilder();

    @Override
    public Graph.Builder undirected() {
      builder.setDirected(false);
      return this;
    }

    @Override
    public Graph.Builder addVertex(long id) {
      builder.addVertex(id);
      return this;
    }

    @Override
    public Graph.Builder addVertex(String key) {
      builder.addVertex(key);
      return this;
    }

    @Override
    public Graph.Builder addEdge(long source, long target) {
      builder.addEdge(source, target);
      return this;
    }

    @Override
    public Graph.Builder addEdge(long source, long target, double weight) {
      builder.addEdge(source, target, weight);
      return this;
    }

    @Override
    public Graph.Builder addEdge(String source, String target) {
      builder.addEdge(source, target);
      return this;
    }

    @Override
    public Graph.Builder addEdge(String source, String target, double weight) {
      builder.addEdge(source, target, weight);
      return this;
    }

    @Override
    public Graph.Builder label(String label) {
      builder.label(label);
      return this;
    }

    @Override
    public Graph.Builder property(String name, @Nullable Object value) {
      builder.property(name, value);
      return this;
    }

    @Override
    public Graph build() {
      return LocalGraph.of(builder.build());
    }
  }
}
