package dev.flashlang.processor.internal.emit.assembly;

import org.objectweb.asm.tree.LabelNode;

/** A block that is being emitted. Code inside it may leave it, as Java's {@code break} does. */
public final class Block {
  private final LabelNode end = new LabelNode();
  private boolean closed;

  Block() {}

  /** Returns the target of a jump that leaves the block. */
  LabelNode end() {
    if (closed) {
      throw new IllegalStateException("only code inside a block can leave it");
    }
    return end;
  }

  /** Ends the block, and returns the label that must be placed there. */
  LabelNode close() {
    closed = true;
    return end;
  }
}
