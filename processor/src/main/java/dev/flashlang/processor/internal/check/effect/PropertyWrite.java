package dev.flashlang.processor.internal.check.effect;

import dev.flashlang.processor.internal.check.body.Aggregator;
import dev.flashlang.processor.internal.check.body.Lowering;
import dev.flashlang.processor.internal.check.shape.VertexRole;
import dev.flashlang.processor.internal.diagnostic.Site;
import dev.flashlang.processor.internal.read.Code;
import dev.flashlang.processor.internal.read.PropertyField;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.AbstractInsnNode;

/**
 * One place that assigns a property or sends a message to it.
 *
 * @param role the vertex that gets it; for an edge, {@link VertexRole#OWN} means the edge at hand
 * @param send the message, or {@code null} for a plain assignment
 * @param inlined whether the code stands in the kernel's own method
 * @param function the kind of function around it, if that is one that may not write
 */
public record PropertyWrite(
    PropertyField property,
    VertexRole role,
    Lowering.@Nullable Send send,
    boolean inlined,
    @Nullable String function,
    Code code,
    AbstractInsnNode node) {

  public Aggregator aggregator() {
    return send == null ? Aggregator.ASSIGN : send.aggregator();
  }

  public Site site() {
    return code.site(node);
  }
}
