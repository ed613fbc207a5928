package dev.flashlang.io.internal.read.input;

import dev.flashlang.internal.text.Text;
import dev.flashlang.io.GraphFormatException;
import dev.flashlang.io.internal.compress.Compression;
import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One open file or stream, decompressed, whose first bytes can be inspected. */
public final class InputFile implements Closeable {
  private static final int HEAD = 4096;
  private static final int BUFFER = 1 << 16;

  private final LoadContext context;
  private final String name;
  private final InputStream bytes;
  private final byte[] head;
  private final long size;
  private final @Nullable Path path;

  private InputFile(LoadContext context, InputLocation input, InputStream raw) throws IOException {
    this.context = context;
    name = Text.printable(input.name());
    InputStream stream = new BufferedInputStream(raw, BUFFER);
    byte[] first = peek(stream);
    Compression compression = Compression.of(first);
    if (compression != null) {
      stream = new BufferedInputStream(compression.open(stream, name), BUFFER);
      first = peek(stream);
    }
    path = input.path();
    bytes = stream;
    head = first;
    size = compression == null ? input.size() : -1;
    String container = Compression.unsupported(head);
    if (container != null) {
      stream.close();
      throw error(0, "this is " + container);
    }
  }

  /** Opens an input. Closing the result leaves the caller's own stream open. */
  public static InputFile open(InputLocation input, LoadContext context) throws IOException {
    Path path = input.path();
    InputStream stream =
        path != null ? Files.newInputStream(path) : Objects.requireNonNull(input.stream());
    var raw = new Counted(stream, path != null, context);
    try {
      return new InputFile(context, input, raw);
    } catch (IOException | RuntimeException e) {
      raw.close();
      throw e;
    }
  }

  private static byte[] peek(InputStream stream) throws IOException {
    stream.mark(HEAD);
    byte[] first = stream.readNBytes(HEAD);
    stream.reset();
    return first;
  }

  /** Returns the load that this belongs to. */
  public LoadContext context() {
    return context;
  }

  /** Returns the bytes after decompression. */
  public InputStream bytes() {
    return bytes;
  }

  /**
   * Opens those bytes again, for reading at any position. Returns null for all but an uncompressed,
   * regular file of the operating system. The caller closes the channel.
   */
  public @Nullable FileChannel openChannel() throws IOException {
    return path != null && size >= 0 && path.getFileSystem().equals(FileSystems.getDefault())
        ? FileChannel.open(path)
        : null;
  }

  /** Returns the first few thousand of those bytes. */
  public byte[] head() {
    return head.clone();
  }

  /** Returns the number of those bytes, or -1 if it is unknown. */
  public long size() {
    return size;
  }

  /** Returns the start of the text, decoded well enough to recognise a format. */
  public String opening() {
    return TextDecoder.opening(head);
  }

  /** Returns the text. The user's option and a byte-order mark outrank {@code declared}. */
  public TextDecoder text(@Nullable Charset declared) throws IOException {
    Charset chosen = context.options().encoding;
    return new TextDecoder(this, chosen != null ? chosen : declared);
  }

  /** Returns the exception for a fault on a line, or on none if it is 0. */
  public GraphFormatException error(long line, String reason) {
    return new GraphFormatException(name, line, reason);
  }

  /** Reports something skipped or assumed. */
  public void notice(long line, String text) {
    context.notice(name, line, text);
  }

  @Override
  public void close() throws IOException {
    bytes.close();
  }

  /** Reports progress, and stops when the thread is interrupted. */
  private static final class Counted extends InputStream {
    private final InputStream stream;
    private final boolean owned;
    private final LoadContext context;

    Counted(InputStream stream, boolean owned, LoadContext context) {
      this.stream = stream;
      this.owned = owned;
      this.context = context;
    }

    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
      if (Thread.currentThread().isInterrupted()) {
        throw new InterruptedIOException("reading was interrupted");
      }
      int count = stream.read(into, offset, length);
      if (count > 0) {
        context.advance(count);
      }
      return count;
    }

    /**
     * Always claims that more is coming. A gzip file may be several compressed members in a row,
     * and GZIPInputStream stops after one of them if a slow pipe has nothing available just then.
     */
    @Override
    public int available() {
      return 1;
    }

    @Override
    public void close() throws IOException {
      if (owned) {
        stream.close();
      }
    }
  }
}
