package dev.flashlang.internal.threaded.state;

import dev.flashlang.internal.engine.column.ArrayOps;
import dev.flashlang.internal.engine.state.VertexNames;
import dev.flashlang.internal.storage.GraphData;
import dev.flashlang.kernel.Adjacency;
import dev.flashlang.kernel.Direction;
import dev.flashlang.kernel.Program;
import dev.flashlang.kernel.Segment;

/** The vertices and properties of one run. Only the thread that runs a chain changes them. */
public final class RunState {
  private final Program program;
  private final GraphData graph;
  private final int graphVertices;
  private final PropertyTable properties;
  private VertexNames names;
  private volatile boolean isProvisional;
  private volatile boolean wasLookedAt;

  /** An empty row for each vertex that {@code group} made, and some to spare. */
  private Segment edgeless;

  /**
   * Starts a run.
   *
   * @throws IllegalArgumentException if a static property finds no column that fits
   */
  public RunState(Program program, GraphData graph) {
    this.program = program;
    this.graph = graph;
    graphVertices = graph.vertexCount();
    properties = new PropertyTable(program, graph);
    names = new VertexNames(graph.ids(), graph::label, ArrayOps.NO_VERTICES);
    edgeless = edgeless(0);
  }

  public Program program() {
    return program;
  }

  public GraphData graph() {
    return graph;
  }

  public PropertyTable properties() {
    return properties;
  }

  public VertexNames names() {
    return names;
  }

  /** Returns the number of vertices that {@code group} did not make. */
  public int graphVertices() {
    return graphVertices;
  }

  /** Returns a bound above every vertex. */
  public int vertexLimit() {
    return names.limit();
  }

  /** Starts or ends a time in which the columns hold values that no code of the user's may see. */
  public void setProvisional(boolean provisional) {
    isProvisional = provisional;
    wasLookedAt = false;
  }

  public boolean isProvisional() {
    return isProvisional;
  }

  /** Notes that the user's code reads a property or writes a row, from whichever thread. */
  public void noteLook() {
    if (isProvisional) {
      wasLookedAt = true;
    }
  }

  /** Returns whether it has done so since the values became provisional. */
  public boolean wasLookedAt() {
    return wasLookedAt;
  }

  /** Adds a vertex without edges for each of {@code models}, with its identity and properties. */
  public void addVertices(int[] models) {
    properties.append(vertexLimit(), models);
    names = names.with(models);
    int made = vertexLimit() - graphVertices;
    int buffers = edgeless.offsets().length - 1;
    if (buffers < made) {
      edgeless = edgeless(Math.max(made, buffers + buffers / 2));
    }
  }

  /** Returns the edges of every vertex that exists now. */
  public Adjacency adjacency(Direction direction, boolean withEdgeIds) {
    Adjacency stored = graph.adjacency(direction, withEdgeIds);
    if (vertexLimit() == graphVertices) {
      return stored;
    }
    return new Adjacency() {
      @Override
      public Segment segment(int vertex) {
        return vertex < graphVertices ? stored.segment(vertex) : edgeless;
      }
    };
  }

  private Segment edgeless(int vertices) {
    return new Segment(
        graphVertices, new int[vertices + 1], new int[0], null, null, new int[0], null);
  }
}
