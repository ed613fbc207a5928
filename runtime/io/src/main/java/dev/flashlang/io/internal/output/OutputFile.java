package dev.flashlang.io.internal.output;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.flashlang.io.internal.compress.Compression;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HexFormat;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A file that is written beside its target and then renamed, so that a failure or a kill leaves the
 * old one whole. A pipe, a device or an open descriptor is written directly. The name chooses the
 * compression.
 */
public final class OutputFile implements Closeable {
  private static final int BUFFER_BYTES = 1 << 16;
  private static final int MAX_LINKS = 40;

  /** Where /dev/stdout leads. Renaming what is behind it would cut off the shell's redirection. */
  private static final Pattern DESCRIPTORS = Pattern.compile("/dev/fd|/proc/[0-9]+/fd");

  private final Path target;
  private final @Nullable Path temporary;
  private final FileChannel channel;
  private final @Nullable Compression compression;
  private @Nullable OutputStream stream;
  private boolean finished;

  private OutputFile(
      Path target,
      @Nullable Path temporary,
      FileChannel channel,
      @Nullable Compression compression) {
    this.target = target;
    this.temporary = temporary;
    this.channel = channel;
    this.compression = compression;
  }

  /** Starts a file. A link stays a link, and a file that is replaced keeps its permissions. */
  public static OutputFile open(Path path) throws IOException {
    Compression compression = FileName.of(path).compression();
    if (Files.isDirectory(path)) {
      throw new FileSystemException(path.toString(), null, "it is a folder");
    }
    Path target = followLinks(path);
    if (target == null || (Files.exists(target) && !Files.isRegularFile(target))) {
      return new OutputFile(path, null, FileChannel.open(path, WRITE, APPEND), compression);
    }
    if (Files.exists(target) && !Files.isWritable(target)) {
      throw new AccessDeniedException(path.toString(), null, "the file is read-only");
    }
    String unique = HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextLong());
    Path temporary = target.resolveSibling(".flash-" + unique + ".tmp");
    try {
      var file = new OutputFile(target, temporary, create(temporary, target), compression);
      TemporaryFiles.add(temporary);
      return file;
    } catch (AccessDeniedException e) {
      throw new AccessDeniedException(path.toString(), null, "its folder cannot be written");
    }
  }

  /** Returns the stream for the content, which the caller does not close. */
  public OutputStream stream() throws IOException {
    if (stream == null) {
      OutputStream raw = new BufferedOutputStream(new ChannelStream(), BUFFER_BYTES);
      stream = compression == null ? raw : compression.compress(raw);
    }
    return stream;
  }

  /** Brings all that was written to the disk, but leaves the target alone. */
  public void finish() throws IOException {
    if (!finished) {
      stream().close();
      if (temporary != null) {
        channel.force(false);
      }
      channel.close();
      finished = true;
    }
  }

  /** Finishes the file and puts it in place. */
  public void commit() throws IOException {
    finish();
    if (temporary != null) {
      PosixFileAttributeView old = permissions(target);
      if (old != null) {
        Files.setPosixFilePermissions(temporary, old.readAttributes().permissions());
      }
      Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
    }
  }

  /** Discards the file, unless it was committed. */
  @Override
  public void close() throws IOException {
    try {
      channel.close();
    } finally {
      if (temporary != null) {
        TemporaryFiles.delete(temporary);
      }
    }
  }

  /** Returns the real name of a file that may not exist yet, or {@code null} for a descriptor. */
  private static @Nullable Path followLinks(Path path) throws IOException {
    Path current = path.toAbsolutePath();
    for (int links = 0; links <= MAX_LINKS; links++) {
      if (!Files.isDirectory(current.getParent())) {
        throw new NoSuchFileException(path.toString(), null, "its folder does not exist");
      }
      Path folder = current.getParent().toRealPath();
      if (DESCRIPTORS.matcher(folder.toString()).matches()) {
        return null;
      }
      if (!Files.isSymbolicLink(current)) {
        return folder.resolve(current.getFileName());
      }
      current = folder.resolve(Files.readSymbolicLink(current));
    }
    throw new FileSystemException(path.toString(), null, "its links form a cycle");
  }

  /** Creates a temporary file that is never open to more users than the file it replaces. */
  private static FileChannel create(Path temporary, Path target) throws IOException {
    if (permissions(target) == null) {
      return FileChannel.open(temporary, CREATE_NEW, WRITE);
    }
    var ownerOnly = PosixFilePermissions.fromString("rw-------");
    return FileChannel.open(
        temporary, Set.of(CREATE_NEW, WRITE), PosixFilePermissions.asFileAttribute(ownerOnly));
  }

  private static @Nullable PosixFileAttributeView permissions(Path file) {
    return Files.exists(file)
        ? Files.getFileAttributeView(file, PosixFileAttributeView.class)
        : null;
  }

  /** Writes to the channel, and leaves it open to be forced. */
  private final class ChannelStream extends OutputStream {
    private final OutputStream out = Channels.newOutputStream(channel);

    @Override
    public void write(int value) throws IOException {
      out.write(value);
    }

    @Override
    public void write(byte[] bytes, int start, int length) throws IOException {
      out.write(bytes, start, length);
    }
  }
}
