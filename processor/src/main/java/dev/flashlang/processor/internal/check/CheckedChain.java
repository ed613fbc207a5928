package dev.flashlang.processor.internal.check;

import dev.flashlang.processor.internal.check.effect.OperatorPass;
import dev.flashlang.processor.internal.check.shape.Value;
import dev.flashlang.processor.internal.read.Driver;
import dev.flashlang.processor.internal.read.Operator;
import java.util.List;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;

/**
 * Operators that the driver calls one straight after another.
 *
 * @param captured the values that the driver passes with the chain, by {@link Value.Capture#index}
 */
public record CheckedChain(
    Driver driver, List<Operator> operators, List<OperatorPass> passes, List<Slot> captured) {
  /** One of the values that a lambda captures. */
  public record Slot(InvokeDynamicInsnNode site, int position) {}
}
