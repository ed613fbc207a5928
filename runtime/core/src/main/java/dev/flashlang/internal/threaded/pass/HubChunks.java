package dev.flashlang.internal.threaded.pass;

import dev.flashlang.internal.profile.Recorder;
import dev.flashlang.internal.profile.Traversal;
import dev.flashlang.internal.storage.Csr;
import dev.flashlang.internal.threaded.frame.WorkerFrame;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Chunks in which each hub stands alone, or is even divided by its edges. The parts follow each
 * other as one thread would meet them, so the order of messages and of exceptions stays the same.
 */
final class HubChunks extends Chunks {
  /** A hub, and the ordinary chunk in which it lies. */
  record Hub(int chunk, int vertex) {}

  /**
   * One of the new chunks.
   *
   * @param hub its only vertex, or -1 if it is a part of an ordinary chunk
   * @param from for a hub, its first entry; else the hub after which it starts, or -1
   * @param to for a hub, its end; else the hub before which it ends, or -1
   */
  private record Part(int chunk, int hub, int from, int to) {}

  private final Chunks ordinary;

  /** The parts of the ordinary chunks that have hubs, and the new number of each. */
  private final List<Part> parts;

  private final int[] numbers;
  private final boolean dividesHubs;

  private HubChunks(
      Chunks ordinary, List<Part> parts, int[] numbers, int added, boolean dividesHubs) {
    super(ordinary.count + added, ordinary.work, ordinary.isDense);
    this.ordinary = ordinary;
    this.parts = parts;
    this.numbers = numbers;
    this.dividesHubs = dividesHubs;
  }

  /**
   * Takes some hubs out of their chunks.
   *
   * @param hubs in the order in which the chunks hold them
   * @param partLength the most edges of a hub in one chunk, or the greatest {@code int} for all
   */
  static Chunks of(Chunks ordinary, List<Hub> hubs, Csr edges, int partLength) {
    if (hubs.isEmpty()) {
      return ordinary;
    }
    List<Part> parts = new ArrayList<>();
    for (int i = 0; i < hubs.size(); i++) {
      Hub hub = hubs.get(i);
      boolean isFirst = i == 0 || hubs.get(i - 1).chunk != hub.chunk;
      parts.add(new Part(hub.chunk, -1, isFirst ? -1 : hubs.get(i - 1).vertex, hub.vertex));
      int end = edges.degree(hub.vertex);
      for (long from = 0; from < end; from += partLength) {
        parts.add(
            new Part(hub.chunk, hub.vertex, (int) from, (int) Math.min(end, from + partLength)));
      }
      if (i == hubs.size() - 1 || hubs.get(i + 1).chunk != hub.chunk) {
        parts.add(new Part(hub.chunk, -1, hub.vertex, -1));
      }
    }
    int[] numbers = new int[parts.size()];
    int added = 0;
    for (int i = 0; i < numbers.length; i++) {
      added += i > 0 && parts.get(i - 1).chunk == parts.get(i).chunk ? 1 : 0;
      numbers[i] = parts.get(i).chunk + added;
    }
    if (partLength < Integer.MAX_VALUE) {
      Recorder.note(Traversal.DIVIDED_HUBS);
    }
    return new HubChunks(ordinary, parts, numbers, added, partLength < Integer.MAX_VALUE);
  }

  @Override
  int read(int chunk, WorkerFrame frame) {
    int found = Arrays.binarySearch(numbers, chunk);
    if (found < 0) {
      int before = ~found - 1;
      return ordinary.read(
          before < 0 ? chunk : parts.get(before).chunk + chunk - numbers[before], frame);
    }
    Part part = parts.get(found);
    if (part.hub >= 0) {
      frame.batch[0] = part.hub;
      if (dividesHubs) {
        frame.limitEntries(part.from, part.to);
      }
      // A hub counts once for the profile.
      frame.vertices -= parts.get(found - 1).hub == part.hub ? 1 : 0;
      return 1;
    }
    int size = ordinary.read(part.chunk, frame);
    int from = part.from < 0 ? 0 : positionOf(part.from, frame.batch) + 1;
    int to = part.to < 0 ? size : positionOf(part.to, frame.batch);
    System.arraycopy(frame.batch, from, frame.batch, 0, to - from);
    return to - from;
  }

  @Override
  boolean isSorted() {
    return ordinary.isSorted();
  }

  private static int positionOf(int hub, int[] batch) {
    int position = 0;
    while (batch[position] != hub) {
      position++;
    }
    return position;
  }
}
