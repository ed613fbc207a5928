package dev.flashlang.io.internal.binary;

import static dev.flashlang.io.internal.binary.DamagedFileException.damaged;

import dev.flashlang.internal.storage.Csr;
import dev.flashlang.internal.storage.GraphData;
import dev.flashlang.internal.storage.heap.GraphTooLargeException;
import dev.flashlang.kernel.Direction;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.util.function.LongConsumer;
import java.util.zip.CRC32C;

/** Reads and writes {@code .flash} files. Neither closes its stream. */
public final class FlashFile {
  private FlashFile() {}

  /** Returns whether the first bytes of a file, eight or more, are those of this format. */
  public static boolean hasMagic(byte[] head) {
    return FlashHeader.hasMagic(head);
  }

  /**
   * Reads a graph.
   *
   * @param size the length of the stream, or -1 if that is unknown
   * @throws DamagedFileException if the stream is no whole file of a known version
   */
  public static GraphData read(InputStream in, long size, LongConsumer bytesSoFar)
      throws IOException {
    return read(new BlockSource.Sequential(in, size), bytesSoFar);
  }

  /**
   * Reads a graph on all workers. Only the calling thread reports progress.
   *
   * @throws DamagedFileException if it is no whole file of a known version
   */
  public static GraphData read(FileChannel file, LongConsumer bytesSoFar) throws IOException {
    return read(new BlockSource.Seekable(file, file.size()), bytesSoFar);
  }

  private static GraphData read(BlockSource source, LongConsumer bytesSoFar) throws IOException {
    FlashHeader header = FlashHeader.read(source);
    long size = source.size();
    if (size >= 0 && size < header.fileBytes()) {
      throw DamagedFileException.truncated(size, header.fileBytes());
    }
    if (size > header.fileBytes()) {
      throw damaged("more bytes follow the end of the graph");
    }
    var decoder = new FlashDecoder(header, new BlockInput(source, header, bytesSoFar));
    long edges = header.directed() ? header.entries() : header.entries() / 2;
    try {
      return GraphTooLargeException.guard(
          edges, header.bodyBytes() + 12L * header.vertices(), () -> decode(decoder));
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  /** Writes a graph. The bytes depend on neither the thread count nor the size of segments. */
  public static void write(GraphData graph, OutputStream out) throws IOException {
    // The stream may be a pipe, so the length for the header comes from a dry run.
    long length =
        FlashEncoder.encode(graph, new BlockOutput(OutputStream.nullOutputStream(), new CRC32C()));
    Csr rows = graph.adjacency(Direction.OUT, false);
    var header =
        new FlashHeader(
            graph.isDirected(), rows.weightType(), graph.vertexCount(), rows.entryCount(), length);
    out.write(header.toBytes());
    FlashEncoder.encode(graph, new BlockOutput(out, header.newChecksum()));
  }

  private static GraphData decode(FlashDecoder decoder) {
    try {
      return decoder.decode();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
