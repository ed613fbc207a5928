package dev.flashlang.benchmarks.graph;

import dev.flashlang.Graph;
import dev.flashlang.io.Generators;
import dev.flashlang.io.GraphWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One graph in the files of all systems. They are made when first needed, and kept.
 *
 * @param name a generator such as {@code kronecker:21}, {@code path:VERTICES}, or a real graph's
 *     name
 * @param supplied the file of a real graph
 */
public record GraphFiles(
    Path folder, String name, GraphVariant variant, @Nullable SuppliedGraph supplied) {
  private static final String PATH = "path:";
  private static final int SOURCES = 64;
  private static final long SEED = 1;

  /** Stands for a generated graph. */
  public GraphFiles(Path folder, String name, GraphVariant variant) {
    this(folder, name, variant, null);
  }

  /** Stands for a real graph, made undirected and simple. */
  public GraphFiles(Path folder, SuppliedGraph supplied) {
    this(folder, supplied.name(), GraphVariant.UNDIRECTED, supplied);
  }

  /** Returns the same graph in another variant. */
  public GraphFiles as(GraphVariant other) {
    return new GraphFiles(folder, name, other, supplied);
  }

  /** Returns Flash's own binary file. */
  public Path stored() throws IOException {
    return prepared(".flash");
  }

  /** Returns the file of {@link PeerGraph}. */
  public Path rows(boolean weighted) throws IOException {
    return prepared(weighted ? ".wsg" : ".sg");
  }

  /** Returns a generated graph as a text file, with the two ends of an edge on each line. */
  public Path edgeList() throws IOException {
    Path file = file(".el");
    if (!Files.exists(file)) {
      Files.createDirectories(folder);
      GraphWriter.to(file).onLoss(loss -> {}).write(Generators.parse(name));
    }
    return file;
  }

  /** Returns the number of edges. */
  public long edgeCount() throws IOException {
    return facts().get(0);
  }

  /** Returns where a search starts in a round: at a random vertex with edges, or a path's start. */
  public long source(int round) throws IOException {
    return facts().get(1 + round % SOURCES);
  }

  @Override
  public String toString() {
    return variant == GraphVariant.UNDIRECTED
        ? name
        : name + " " + variant.name().toLowerCase(Locale.ROOT);
  }

  private List<Long> facts() throws IOException {
    return Files.readAllLines(prepared(".facts")).stream().map(Long::valueOf).toList();
  }

  private Path file(String suffix) {
    String version = supplied == null ? "" : "-" + Long.toHexString(supplied.checksum());
    return folder.resolve(toString().replaceAll("[^A-Za-z0-9]", "-") + version + suffix);
  }

  /**
   * Returns one of the graph's files, and makes them all if need be. The {@code .facts} file is
   * written last, so its presence shows that the others are complete.
   */
  private Path prepared(String suffix) throws IOException {
    if (!Files.exists(file(".facts"))) {
      Files.createDirectories(folder);
      prepare();
      // Collect garbage now, so that this process does not do it while another is being timed.
      System.gc();
    }
    return file(suffix);
  }

  private void prepare() throws IOException {
    boolean isPath = supplied == null && name.startsWith(PATH);
    Graph graph = null;
    EdgeArrays edges;
    if (supplied != null) {
      edges = SuppliedEdges.read(supplied.file(), folder);
    } else if (isPath) {
      edges = EdgeArrays.path(Integer.parseInt(name.substring(PATH.length())));
    } else {
      graph = Generators.parse(name);
      edges = EdgeArrays.of(graph);
    }
    var random = new SplittableRandom(SEED);
    if (variant == GraphVariant.DIRECTED && !isPath) {
      IntStream.range(0, edges.count()).filter(edge -> random.nextBoolean()).forEach(edges::turn);
    }
    if (variant == GraphVariant.BIPARTITE) {
      edges.makeBipartite();
    }
    GraphWriter.to(file(".flash"))
        .write(graph != null && variant == GraphVariant.UNDIRECTED ? graph : build(edges));
    List<PeerGraph> rows =
        variant.isDirected()
            ? List.of(PeerGraph.of(edges, true, false), PeerGraph.of(edges, false, true))
            : List.of(PeerGraph.of(edges, true, true));
    PeerGraph.write(file(".sg"), rows, false);
    PeerGraph.write(file(".wsg"), rows, true);

    int[] offsets = rows.get(0).offsets();
    IntStream sources =
        isPath
            ? IntStream.generate(() -> 0)
            : random.ints(0, edges.vertices).filter(v -> offsets[v + 1] > offsets[v]);
    Stream<Integer> facts = Stream.concat(Stream.of(edges.count()), sources.limit(SOURCES).boxed());
    Path draft = Files.write(file(".draft"), facts.map(String::valueOf).toList());
    Files.move(draft, file(".facts"), StandardCopyOption.ATOMIC_MOVE);
  }

  private Graph build(EdgeArrays edges) {
    Graph.Builder builder = Graph.builder();
    if (!variant.isDirected()) {
      builder.undirected();
    }
    for (int v = 0; v < edges.vertices; v++) {
      builder.addVertex(v);
      if (variant == GraphVariant.ACYCLIC) {
        builder.property("name", "author" + v % 1000).property("community", v % 1000);
        builder.property("conf", "venue" + v % 50).property("year", 2000 + v % 23);
      }
    }
    for (int edge = 0; edge < edges.count(); edge++) {
      builder.addEdge(edges.sources[edge], edges.targets[edge], edges.weights[edge]);
      if (variant == GraphVariant.ACYCLIC) {
        builder.label("write");
      }
    }
    return builder.build();
  }
}
