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
 * @param endings the endings, in lower case and without a point, that ask for the format
 * @param readOnlyEndings further endings under which it is read, but not written
 * @param options the groups of options that its reader takes. Any other option is an error
 * @param vertexWriter writes the vertex file that goes beside the edges, if the format has one
 */
public record FormatDescription(
    Format format,
    List<String> endings,
    List<String> readOnlyEndings,
    FormatSignature signature,
    Set<ReadOptions.Group> options,
    Reader reader,
    WriterFactory writer,
    @Nullable FormatWriter vertexWriter) {

  /** Reads a graph from files that are known to be of the format. */
  @FunctionalInterface
  public interface Reader {
    GraphData read(GraphInput input) throws IOException;
  }

  /** Makes the writer for one file. */
  @FunctionalInterface
  public interface WriterFactory {
    /**
     * Returns the writer.
     *
     * @param ending that of the file, which may choose a variant of the format
     * @param withVertexFile whether the vertices go to a file of their own
     */
    FormatWriter create(String ending, boolean withVertexFile);
  }
}
