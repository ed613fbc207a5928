package dev.flashlang.kernel;

import dev.flashlang.Sink;
import org.jspecify.annotations.Nullable;

/** A frame that has only what a {@link Workspace} asks for: a number of vertices. */
public class BareFrame extends Frame {
  int vertices;

  BareFrame(int vertices) {
    this.vertices = vertices;
  }

  @Override
  public int vertexLimit() {
    return vertices;
  }

  @Override
  public Object column(int property) {
    throw new UnsupportedOperationException();
  }

  @Override
  public Object shadow(int property) {
    throw new UnsupportedOperationException();
  }

  @Override
  public @Nullable Object captured(int index) {
    throw new UnsupportedOperationException();
  }

  @Override
  public Adjacency adjacency(Direction direction) {
    throw new UnsupportedOperationException();
  }

  @Override
  public Outbox outbox(int message) {
    throw new UnsupportedOperationException();
  }

  @Override
  public Outbox reached() {
    throw new UnsupportedOperationException();
  }

  @Override
  public long @Nullable [] frontier() {
    throw new UnsupportedOperationException();
  }

  @Override
  public Object values(int index) {
    throw new UnsupportedOperationException();
  }

  @Override
  public int groupOf(int member) {
    throw new UnsupportedOperationException();
  }

  @Override
  public long id(int vertex) {
    throw new UnsupportedOperationException();
  }

  @Override
  public String key(int vertex) {
    throw new UnsupportedOperationException();
  }

  @Override
  public String label(int vertex) {
    throw new UnsupportedOperationException();
  }

  @Override
  public String edgeLabel(int edgeId) {
    throw new UnsupportedOperationException();
  }

  @Override
  public @Nullable Object cell(int vertex) {
    throw new UnsupportedOperationException();
  }

  @Override
  public RuntimeException missingWeight(int source, int target) {
    throw new UnsupportedOperationException();
  }

  @Override
  public int vertex(@Nullable Object snapshot) {
    throw new UnsupportedOperationException();
  }

  @Override
  public int @Nullable [] vertices(@Nullable Object route) {
    throw new UnsupportedOperationException();
  }

  @Override
  public @Nullable Members members(@Nullable Object set) {
    throw new UnsupportedOperationException();
  }

  @Override
  public void row(Sink sink, @Nullable Object[] values) {
    throw new UnsupportedOperationException();
  }

  @Override
  public void poll() {
    throw new UnsupportedOperationException();
  }

  @Override
  public void failedAt(int vertex) {
    throw new UnsupportedOperationException();
  }
}
