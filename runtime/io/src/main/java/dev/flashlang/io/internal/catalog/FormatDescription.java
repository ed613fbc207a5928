package dev.flashlang.io.internal.catalog;

import dev.flashlang.internal.storage.GraphData;
import dev.flashlang.io.Format;
import dev.flashlang.io.internal.read.input.GraphInput;
import dev.flashlang.io.internal.read.input.ReadOptions;
import dev.flashlang.io.internal.write.FormatWriter;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * All that the library knows of one format. What a file can hold is up to its writer's {@link
 * FormatWriter#check}.
 *
 * <p>Each format is a subclass, and not a record of lambdas, because the JVM would have to make
 * every lambda and load every reader before it read its first file.
 */
public abstract class FormatDescription {
  /** Where the content of a file shows its format. Detection tries them in this order. */
  public enum Signature {
    /** In the first bytes of a binary file. */
    BYTES,
    /** In the first characters of a text that is not read by lines. */
    CHARACTERS,
    /** In the first lines. Looking at them uses up the bytes, so it comes last. */
    LINES,
    /** Nowhere: the format is read by lines, and known only by the name of its file. */
    NONE
  }

  private final Format format;
  private final List<String> endings;
  private final List<String> readOnlyEndings;
  private final Signature signature;
  private final Set<ReadOptions.Group> options;

  FormatDescription(
      Format format,
      List<String> endings,
      List<String> readOnlyEndings,
      Signature signature,
      ReadOptions.Group... options) {
    this.format = format;
    this.endings = endings;
    this.readOnlyEndings = readOnlyEndings;
    this.signature = signature;
    this.options = Set.of(options);
  }

  public final Format format() {
    return format;
  }

  /** Returns the endings, in lower case and without a point, that ask for the format. */
  final List<String> endings() {
    return endings;
  }

  /** Returns further endings, under which the format is read but not written. */
  final List<String> readOnlyEndings() {
    return readOnlyEndings;
  }

  public final Signature signature() {
    return signature;
  }

  /** Returns whether the reader has a use for some options. To give it any other is an error. */
  public final boolean takes(ReadOptions.Group group) {
    return options.contains(group);
  }

  /** Returns whether a file has the format's signature, and leaves all of it for the reader. */
  public boolean recognises(GraphInput input) throws IOException {
    return false;
  }

  /** Reads a graph from files that are taken to be of the format. */
  public abstract GraphData read(GraphInput input) throws IOException;

  /**
   * Returns the writer for one file.
   *
   * @param ending that of the file, which may choose a variant of the format
   * @param withVertexFile whether the vertices go to a file of their own
   */
  public abstract FormatWriter writer(String ending, boolean withVertexFile);

  /** Returns the writer of a vertex file beside the edges, if the format has such a file. */
  @Nullable FormatWriter vertexWriter() {
    return null;
  }
}
