package dev.flashlang.cli;

import dev.flashlang.Graph;
import java.io.Closeable;
import java.io.IOException;
import java.util.Map;

/**
 * What {@code --spark} needs of Spark. It is a service, so that the command line builds and starts
 * without Spark until that option is given.
 */
public interface ClusterBackend extends Closeable {
  /**
   * Starts an application.
   *
   * @param classes the class files of a program that was compiled on the spot, by class name
   */
  void connect(String master, String name, Map<String, byte[]> classes) throws IOException;

  /** Copies a graph from this process into the cluster. */
  Graph distribute(Graph graph);

  /**
   * Has the executors read a table of edges.
   *
   * @param options the command line's options for reading, with their values as text
   */
  Graph read(String edges, Map<String, String> options);

  /** Copies a graph from the cluster into this process. */
  Graph collect(Graph graph);
}
