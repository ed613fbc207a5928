package dev.flashlang.kernel;

/** A frame that has only what a delivery asks for: the columns. */
public final class ColumnFrame extends BareFrame {
  private final Object[] columns;

  /** Takes the column of each property. */
  public ColumnFrame(Object... columns) {
    super(0);
    this.columns = columns;
  }

  @Override
  public Object column(int property) {
    return columns[property];
  }

  @Override
  public void poll() {}

  @Override
  public void failedAt(int vertex) {}
}
