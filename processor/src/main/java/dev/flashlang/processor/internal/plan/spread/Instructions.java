package dev.flashlang.processor.internal.plan.spread;

import dev.flashlang.processor.internal.check.body.Builtin;
import dev.flashlang.processor.internal.check.body.Instruction;
import dev.flashlang.processor.internal.check.body.Lowering;
import dev.flashlang.processor.internal.check.effect.Effects;
import dev.flashlang.processor.internal.check.effect.OperatorPass;
import dev.flashlang.processor.internal.check.shape.EdgeDirection;
import dev.flashlang.processor.internal.check.shape.Value;
import dev.flashlang.processor.internal.check.shape.ValueShape;
import dev.flashlang.processor.internal.check.shape.VertexRole;
import dev.flashlang.processor.internal.link.Boxes;
import dev.flashlang.processor.internal.link.RuntimeMethod;
import dev.flashlang.processor.internal.link.RuntimeType;
import dev.flashlang.processor.internal.read.PropertyField;
import dev.flashlang.processor.internal.read.Storage;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InsnNode;

/** Finds the result of each instruction that neither jumps nor enters a helper. */
final class Instructions {
  private final OperatorPass pass;
  private final Map<PropertyField, Trend> changing;
  private final Hazards hazards;
  private final Arithmetic arithmetic;
  private boolean comparesVertices;

  Instructions(OperatorPass pass, Map<PropertyField, Trend> changing, Hazards hazards) {
    this.pass = pass;
    this.changing = changing;
    this.hazards = hazards;
    arithmetic = new Arithmetic(hazards);
  }

  /**
   * Returns whether the order of a changing vertex has been asked, which throws for {@code null}.
   */
  boolean comparesVertices() {
    return comparesVertices;
  }

  /**
   * Returns whether an instruction, with all that it calls, reads or sends to a changing property.
   */
  boolean touchesChanging(Place place) {
    Effects effects = Effects.of(place.body(), place.instruction());
    return !effects.writes().isEmpty()
        || !Collections.disjoint(effects.readsOn(VertexRole.OWN), changing.keySet())
        || !Collections.disjoint(effects.readsBeyond(VertexRole.OWN), changing.keySet());
  }

  /** Adds what the instruction does to {@code path}, and returns its result if it has one. */
  Term evaluate(Place place, List<Term> operands, Path path) {
    Instruction instruction = place.instruction();
    Lowering lowering = instruction.lowering();
    boolean isFixed = operands.stream().allMatch(Term::isFixed);
    if (lowering instanceof Lowering.Convert || lowering instanceof Lowering.Precomputed) {
      return operands.get(0);
    } else if (lowering instanceof Lowering.Defer) {
      path.tests.add(operands.get(1));
      return operands.get(0);
    } else if (lowering instanceof Lowering.Close) {
      return new Term.Function(place.node(), operands);
    } else if (lowering instanceof Lowering.Send send) {
      return send(send, place, operands, path);
    } else if (lowering instanceof Lowering.Read read
        && isFixed
        && changing.containsKey(read.property())) {
      notePresent(place, 0, operands, path);
      return operands.get(0).equals(Path.SENDER)
          ? Term.Moving.of(read.property(), changing.get(read.property()))
          : new Term.Old(read.property(), operands.get(0));
    } else if (isFixed && !touchesChanging(place)) {
      return fixed(place, operands, path);
    } else if (instruction.is(Builtin.IS_BEFORE) || instruction.is(Builtin.COMPARE)) {
      return compareVertices(place, operands, path);
    } else if (isFixed || lowering instanceof Lowering.Scan) {
      throw place.obstacle("a list or a lambda depends on a value that the spread changes");
    }
    return arithmetic.apply(place.node(), operands, place, path);
  }

  private Term fixed(Place place, List<Term> operands, Path path) {
    Instruction instruction = place.instruction();
    Term term = Spelling.constant(place.node());
    if (term != null) {
      return term;
    }
    boolean mutates = instruction.operands().stream().anyMatch(Instructions::isOwnObject);
    Object identity = Spelling.identity(place.node());
    term =
        new Term.Fixed(
            Spelling.of(place.node(), operands.size()),
            mutates ? List.of(identity, List.copyOf(path.mutations)) : identity,
            Arithmetic.normalised(Operation.of(place.node()), operands));
    if (mutates) {
      path.mutations.add(term);
    }
    if (!Effects.of(place.body(), instruction).isTotalUnlessSetIsNull()) {
      path.risks.put(term, place);
    }
    if (instruction.result() != null
        && instruction.result().shape() instanceof ValueShape.Vertex vertex) {
      if (vertex.role() == VertexRole.TARGET) {
        return path.target();
      }
      if (vertex.role() == VertexRole.OWN || isNearEnd(instruction, operands, path)) {
        return Path.SENDER;
      }
    }
    return term;
  }

  /** Returns whether a value is an object that this call of the operator may change. */
  private static boolean isOwnObject(Value value) {
    if (value.shape() instanceof ValueShape.Plain plain) {
      Type type = plain.type();
      return Boxes.isReference(type)
          && !plain.shared()
          && plain.literal() == null
          && Boxes.primitiveOf(type) == null
          && !type.equals(RuntimeType.STRING.type());
    }
    return value.holds(
            shape -> shape instanceof ValueShape.Tally || shape instanceof ValueShape.Cursor)
        || (value.shape() instanceof ValueShape.Closure closure
            && closure.captured().stream().anyMatch(Instructions::isOwnObject));
  }

  /** Returns whether it asks the edge at hand for the sender, as {@code e.src()} over outE does. */
  private boolean isNearEnd(Instruction instruction, List<Term> operands, Path path) {
    return pass.list() instanceof ValueShape.Edges edges
        && edges.self() == VertexRole.OWN
        && ((instruction.is(Builtin.SOURCE) && edges.direction() == EdgeDirection.OUT)
            || (instruction.is(Builtin.DESTINATION) && edges.direction() == EdgeDirection.IN))
        && operands.get(0).equals(path.entry);
  }

  private Term compareVertices(Place place, List<Term> operands, Path path) {
    for (int position = 0; position < operands.size(); position++) {
      Term operand = operands.get(position);
      if (operand instanceof Term.Old && !path.present.contains(operand)) {
        path.comparedBlindly.put(operand, place);
      } else if (operand.isFixed()) {
        notePresent(place, position, operands, path);
      }
    }
    if (changing.size() > 1) {
      throw place.obstacle(
          "it compares vertices, of which one could be null while another property changes");
    }
    comparesVertices = true;
    return new Term.Ordering(
        operands.get(0), operands.get(1), place, place.instruction().is(Builtin.IS_BEFORE));
  }

  private static void notePresent(Place place, int position, List<Term> operands, Path path) {
    ValueShape shape = place.instruction().operand(position);
    if (!shape.isPresent() || !shape.isLowered()) {
      path.risks.put(new Term.Fixed("%s", "present", List.of(operands.get(position))), place);
    }
  }

  private Term send(Lowering.Send send, Place place, List<Term> operands, Path path) {
    if (!operands.get(0).isFixed()) {
      throw place.obstacle("it sends to " + operands.get(0).text() + ", which the spread changes");
    }
    notePresent(place, 0, operands, path);
    Trend trend = Objects.requireNonNull(changing.get(send.property()));
    Storage storage = send.property().storage();
    Term value = operands.get(1);
    if (Boxes.isReference(send.argument()) && storage != Storage.VERTEX) {
      throw place.obstacle("it sends " + value.text() + " as a box");
    }
    for (AbstractInsnNode conversion : send.conversions()) {
      if (conversion instanceof InsnNode) {
        value = converted(conversion, value, place, path);
      }
    }
    if (!value.isFixed() && !(value instanceof Term.Moving moving && moving.trend() == trend)) {
      throw place.obstacle(
          "the message " + value.text() + " may get worse when the sender gets better");
    }
    if (!changesNothing(value, trend, storage)) {
      path.sends.put(new Path.Send(send.property(), operands.get(0), value), place);
      if (value.isFixed() && !trend.isBitwise() && storage != Storage.VERTEX) {
        hazards.grows(place, RuntimeMethod.SPREAD_CHECKS_TERM, 1, 1);
        if (place.takesReals()
            && storage.encoding() != Storage.Encoding.FLOAT
            && storage.encoding() != Storage.Encoding.DOUBLE) {
          hazards.noteTruncation();
        }
      }
    }
    return value;
  }

  private Term converted(AbstractInsnNode conversion, Term value, Place place, Path path) {
    return value.isFixed()
        ? new Term.Fixed(Spelling.of(conversion, 1), Spelling.identity(conversion), List.of(value))
        : arithmetic.apply(conversion, List.of(value), place, path);
  }

  /** Returns whether a message is a constant that no old value can lose to. */
  private static boolean changesNothing(Term value, Trend trend, Storage storage) {
    if (!(value instanceof Term.Constant constant)) {
      return false;
    }
    if (trend == Trend.LOSES_BITS && storage == Storage.BOOLEAN) {
      return constant.is(1);
    }
    return constant.value() == null || trend.isWorst(constant.value());
  }
}
