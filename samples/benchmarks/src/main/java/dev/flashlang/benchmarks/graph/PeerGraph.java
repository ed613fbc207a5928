package dev.flashlang.benchmarks.graph;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;

/**
 * Sorted compressed sparse rows, as the systems other than Flash load them.
 *
 * <p>The file is what GAP calls a serialised graph: a byte that says whether it is directed, the
 * numbers of entries and of vertices, 64-bit offsets and 32-bit targets. In a {@code .wsg} file a
 * weight follows each target. A directed graph then repeats the rows for its incoming edges.
 */
public final class PeerGraph {
  private static final int BUFFER = 1 << 20;

  private final boolean directed;
  private final int[] offsets;
  private final int[] targets;
  private final int[] weights;

  private PeerGraph(boolean directed, int vertices, int entries, boolean weighted) {
    this.directed = directed;
    offsets = new int[vertices + 1];
    targets = new int[entries];
    weights = new int[weighted ? entries : 0];
  }

  /** Returns the rows that list each edge at its source, at its target, or at both. */
  static PeerGraph of(EdgeArrays edges, boolean atSource, boolean atTarget) {
    int entries = Math.multiplyExact(edges.count(), atSource && atTarget ? 2 : 1);
    var rows = new PeerGraph(atSource != atTarget, edges.vertices, entries, true);
    for (int edge = 0; edge < edges.count(); edge++) {
      rows.offsets[edges.sources[edge] + 1] += atSource ? 1 : 0;
      rows.offsets[edges.targets[edge] + 1] += atTarget ? 1 : 0;
    }
    for (int v = 0; v < edges.vertices; v++) {
      rows.offsets[v + 1] += rows.offsets[v];
    }
    int[] next = rows.offsets.clone();
    for (int edge = 0; edge < edges.count(); edge++) {
      if (atSource) {
        rows.put(next[edges.sources[edge]]++, edges.targets[edge], edges.weights[edge]);
      }
      if (atTarget) {
        rows.put(next[edges.targets[edge]]++, edges.sources[edge], edges.weights[edge]);
      }
    }
    return rows;
  }

  /** Reads the outgoing rows of a file. */
  public static PeerGraph read(Path file) throws IOException {
    boolean weighted = file.toString().endsWith(".wsg");
    try (var channel = FileChannel.open(file)) {
      ByteBuffer buffer = buffer().flip();
      boolean directed = fill(buffer, channel, 1 + 2 * Long.BYTES).get() != 0;
      int entries = Math.toIntExact(buffer.getLong());
      var rows = new PeerGraph(directed, Math.toIntExact(buffer.getLong()), entries, weighted);
      for (int v = 0; v < rows.offsets.length; v++) {
        rows.offsets[v] = (int) fill(buffer, channel, Long.BYTES).getLong();
      }
      for (int i = 0; i < entries; i++) {
        rows.targets[i] = fill(buffer, channel, Integer.BYTES).getInt();
        if (weighted) {
          rows.weights[i] = fill(buffer, channel, Integer.BYTES).getInt();
        }
      }
      return rows;
    }
  }

  /** Writes the outgoing rows, and then the incoming ones if there are any. */
  static void write(Path file, List<PeerGraph> directions, boolean weighted) throws IOException {
    Files.write(file, new byte[0]);
    try (var channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
      PeerGraph first = directions.get(0);
      ByteBuffer buffer = buffer().put((byte) (first.directed ? 1 : 0));
      buffer.putLong(first.targets.length).putLong(first.vertices());
      for (PeerGraph rows : directions) {
        for (int offset : rows.offsets) {
          makeRoom(buffer, channel, Long.BYTES).putLong(offset);
        }
        for (int i = 0; i < rows.targets.length; i++) {
          makeRoom(buffer, channel, 2 * Integer.BYTES).putInt(rows.targets[i]);
          if (weighted) {
            buffer.putInt(rows.weights[i]);
          }
        }
      }
      makeRoom(buffer, channel, BUFFER);
    }
  }

  public boolean isDirected() {
    return directed;
  }

  public int vertices() {
    return offsets.length - 1;
  }

  /** Returns where each vertex's entries start, and then where the last one's end. */
  public int[] offsets() {
    return offsets;
  }

  public int[] targets() {
    return targets;
  }

  /** Returns the weight of each entry, or nothing if the file has none. */
  public int[] weights() {
    return weights;
  }

  private void put(int position, int target, int weight) {
    targets[position] = target;
    weights[position] = weight;
  }

  private static ByteBuffer buffer() {
    return ByteBuffer.allocateDirect(BUFFER).order(ByteOrder.nativeOrder());
  }

  private static ByteBuffer fill(ByteBuffer buffer, FileChannel channel, int bytes)
      throws IOException {
    while (buffer.remaining() < bytes) {
      if (channel.read(buffer.compact()) < 0) {
        throw new IOException("a file of rows is cut short: delete the benchmark's graphs");
      }
      buffer.flip();
    }
    return buffer;
  }

  private static ByteBuffer makeRoom(ByteBuffer buffer, FileChannel channel, int bytes)
      throws IOException {
    while (buffer.remaining() < bytes) {
      channel.write(buffer.flip());
      buffer.compact();
    }
    return buffer;
  }
}
