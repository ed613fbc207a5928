package dev.flashlang.io.internal.numeric;

import dev.flashlang.internal.parallel.Pool;
import dev.flashlang.internal.storage.GraphBuilder;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Reads the edge lists that make up nearly all large graphs, with every thread. It never reports a
 * fault: on anything that it is not sure about it declines, and the general reader starts again.
 *
 * <p>It takes ASCII or UTF-8 with LF or CRLF, blank lines, lines that start with {@code #} or
 * {@code %}, and rows of two 64-bit ids and perhaps a decimal weight. All rows have the same number
 * of fields, split in the same way: by spaces and tabs, or by single commas.
 */
public final class NumericEdgeListReader {
  /** Stays in a core's own cache between the read and the parse. */
  static final int CHUNK_BYTES = 1 << 18;

  private final ChunkReader chunks;
  private final int fields;
  private final GraphBuilder builder = new GraphBuilder();
  private final AtomicReference<@Nullable RowShape> shape = new AtomicReference<>();
  private volatile boolean stopped;

  private NumericEdgeListReader(ChunkReader chunks, int fields) {
    this.chunks = chunks;
    this.fields = fields;
  }

  /**
   * Returns a builder that holds the edges, or {@code null} to decline. It declines a stream with
   * no edge, and does not close the stream.
   */
  public static @Nullable GraphBuilder read(InputStream in, LongConsumer bytesSoFar)
      throws IOException {
    return read(in, 0, bytesSoFar);
  }

  /** Likewise, but reads 2 or 3 {@code fields} of each row and ignores further numbers. */
  public static @Nullable GraphBuilder read(InputStream in, int fields, LongConsumer bytesSoFar)
      throws IOException {
    return read(in, fields, bytesSoFar, CHUNK_BYTES);
  }

  static @Nullable GraphBuilder read(
      InputStream in, int fields, LongConsumer bytesSoFar, int chunkBytes) throws IOException {
    var reader = new NumericEdgeListReader(new ChunkReader(in, chunkBytes, bytesSoFar), fields);
    try {
      // A small file, or one of another kind, is settled without waking any thread.
      if (reader.parse(1) && !reader.chunks.isDone()) {
        Pool.share(Pool.threads(), slot -> reader.parse(Long.MAX_VALUE));
      }
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
    return reader.stopped || reader.builder.edgeCount() == 0 ? null : reader.builder;
  }

  /** Parses up to {@code limit} chunks, and returns whether all was well. */
  private boolean parse(long limit) {
    boolean fine = false;
    try {
      fine = parseChunks(limit);
      return fine;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      if (!fine) {
        stopped = true;
      }
    }
  }

  private boolean parseChunks(long limit) throws IOException {
    byte[] buffer = chunks.newBuffer();
    var parser = new ChunkParser(buffer, builder, shape, fields);
    for (long parsed = 0; parsed < limit && !stopped; parsed++) {
      int length = chunks.next(buffer);
      if (length == 0) {
        break;
      }
      if (length == ChunkReader.LINE_TOO_LONG || !parser.parse(length)) {
        return false;
      }
    }
    return true;
  }
}
