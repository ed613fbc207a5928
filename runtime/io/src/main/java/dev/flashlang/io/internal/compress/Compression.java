package dev.flashlang.io.internal.compress;

import com.github.luben.zstd.ZstdInputStreamNoFinalizer;
import com.github.luben.zstd.ZstdOutputStream;
import dev.flashlang.io.GraphFormatException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.jspecify.annotations.Nullable;

/**
 * The compressions. A reader knows one by its first bytes, and a writer by the ending of the name.
 * Each library is called from a class of its own, so that it is loaded only when a file needs it.
 */
public enum Compression {
  GZIP("gz", "gzip"),
  BZIP2("bz2"),
  ZSTD("zst", "zstd");

  private static final int BUFFER_BYTES = 1 << 16;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable
  private final List<String> endings;

  Compression(String... endings) {
    this.endings = List.of(endings);
  }

  /** Returns the endings of all compressions, in lower case and without a point. */
  public static List<String> allEndings() {
    List<String> all = new ArrayList<>();
    for (Compression compression : values()) {
      all.addAll(compression.endings);
    }
    return all;
  }

  /** Returns the compression that an ending in lower case asks for, if any. */
  public static @Nullable Compression ofEnding(String ending) {
    return Stream.of(values()).filter(c -> c.endings.contains(ending)).findFirst().orElse(null);
  }

  /** Returns the compression that the first bytes of a file show, if any. */
  public static @Nullable Compression of(byte[] head) {
    String start = new String(head, StandardCharsets.ISO_8859_1);
    if (start.startsWith("\u001f\u008b")) {
      return GZIP;
    }
    if (start.startsWith("BZh") && (start.startsWith("1AY&SY", 4) || start.startsWith("\27r", 4))) {
      return BZIP2;
    }
    // Parallel compressors start with a skippable frame.
    return start.startsWith("(\u00b5/\u00fd") || start.startsWith("*M\30", 1) ? ZSTD : null;
  }

  /** Describes a container that cannot be read, and what to do, or returns null. */
  public static @Nullable String unsupported(byte[] head) {
    String start = new String(head, StandardCharsets.ISO_8859_1);
    if (start.startsWith("PK\3\4")) {
      return "a zip archive or a spreadsheet; unpack it, or save it as CSV";
    }
    if (start.startsWith("ustar\0", 257) || start.startsWith("ustar  \0", 257)) {
      return "a tar archive; unpack it first";
    }
    if (start.startsWith("\u00fd7zXZ")) {
      return "compressed with xz; unpack it, or pipe it in through xzcat";
    }
    if (start.startsWith("PAR1\25")) {
      return "a Parquet file; export it as CSV";
    }
    return of(head) == null ? null : "compressed twice; unpack it once";
  }

  /** Returns a stream that compresses into {@code out}, and closes it when it is closed itself. */
  public OutputStream compress(OutputStream out) throws IOException {
    return switch (this) {
      case GZIP -> new GZIPOutputStream(out, BUFFER_BYTES);
      case BZIP2 -> Bzip2.compress(out);
      case ZSTD -> Zstd.compress(out);
    };
  }

  /** Returns the decompressed bytes. {@code file} is named in the message if they are damaged. */
  public InputStream open(InputStream packed, String file) throws IOException {
    try {
      InputStream unpacked =
          switch (this) {
            case GZIP -> new GZIPInputStream(packed, BUFFER_BYTES);
            case BZIP2 -> Bzip2.open(packed);
            case ZSTD -> Zstd.open(packed);
          };
      return new Unpacked(unpacked, file);
    } catch (IOException e) {
      throw damaged(file, e);
    }
  }

  private IOException damaged(String file, IOException cause) {
    if (cause instanceof InterruptedIOException) {
      return cause;
    }
    String detail = cause.getMessage() == null ? "" : " (" + cause.getMessage() + ")";
    String kind = name().toLowerCase(Locale.ROOT);
    var damaged =
        new GraphFormatException(file, 0, "the " + kind + " data is cut short or damaged" + detail);
    damaged.initCause(cause);
    return damaged;
  }

  private static final class Bzip2 {
    static InputStream open(InputStream packed) throws IOException {
      return new BZip2CompressorInputStream(packed, true);
    }

    static OutputStream compress(OutputStream out) throws IOException {
      return new BZip2CompressorOutputStream(out);
    }
  }

  private static final class Zstd {
    static InputStream open(InputStream packed) throws IOException {
      return new ZstdInputStreamNoFinalizer(packed);
    }

    static OutputStream compress(OutputStream out) throws IOException {
      return new ZstdOutputStream(out).setChecksum(true);
    }
  }

  /** Adds the file's name to a failure. */
  private final class Unpacked extends InputStream {
    private final InputStream stream;
    private final String file;

    Unpacked(InputStream stream, String file) {
      this.stream = stream;
      this.file = file;
    }

    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
      try {
        return stream.read(into, offset, length);
      } catch (IOException e) {
        throw damaged(file, e);
      }
    }

    @Override
    public void close() throws IOException {
      stream.close();
    }
  }
}
