package dev.flashlang.processor.internal.check.analysis;

import dev.flashlang.processor.internal.check.body.Aggregator;
import dev.flashlang.processor.internal.check.body.AnalysedFunction;
import dev.flashlang.processor.internal.check.body.Instruction;
import dev.flashlang.processor.internal.check.body.Lowering;
import dev.flashlang.processor.internal.check.shape.Shapes;
import dev.flashlang.processor.internal.check.shape.Value;
import dev.flashlang.processor.internal.check.shape.ValueShape;
import dev.flashlang.processor.internal.check.shape.ValueShape.Closure;
import dev.flashlang.processor.internal.check.shape.ValueShape.Edge;
import dev.flashlang.processor.internal.check.shape.ValueShape.Null;
import dev.flashlang.processor.internal.check.shape.ValueShape.Plain;
import dev.flashlang.processor.internal.check.shape.ValueShape.Slice;
import dev.flashlang.processor.internal.check.shape.ValueShape.Vertex;
import dev.flashlang.processor.internal.diagnostic.Problem;
import dev.flashlang.processor.internal.link.Boxes;
import dev.flashlang.processor.internal.read.ApiNames;
import dev.flashlang.processor.internal.read.Code;
import dev.flashlang.processor.internal.read.Lambdas;
import dev.flashlang.processor.internal.read.PropertyField;
import dev.flashlang.processor.internal.read.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.analysis.Frame;

/** Recognises {@code target.property = aggregator(value)} as one instruction. */
final class SendClassifier {
  private static final Set<String> ABOVE_COLLECTIONS =
      Set.of(ApiNames.OBJECT, "java/lang/Iterable", "java/util/Collection", "java/io/Serializable");
  private static final Set<String> ABOVE_LISTS =
      Set.of("java/util/SequencedCollection", "java/util/RandomAccess");

  private final BodyAnalyser analyser;
  private final Code code;
  private final InstructionErrors errors;

  SendClassifier(BodyAnalyser analyser, Code code) {
    this.analyser = analyser;
    this.code = code;
    this.errors = new InstructionErrors(code);
  }

  /** Returns the shape in which {@code operand} is needed to reach its {@code property}. */
  ValueShape owner(PropertyField property, ValueShape operand) {
    if (operand instanceof Vertex || operand instanceof Edge) {
      return operand.present();
    }
    return property.isOnEdge() ? new Edge(null, null, false, true) : Vertex.SOME;
  }

  /** Classifies the aggregator's call, together with the assignment that follows it. */
  Instruction classify(Instruction instruction, Frame<Value> frame) {
    var call = (MethodInsnNode) instruction.node();
    AggregatorAssignment assignment = AggregatorAssignment.of(code, call);
    PropertyField property =
        assignment == null ? null : analyser.unit().property(assignment.store());
    if (property == null) {
      return errors.invalid(instruction, Problem.MISPLACED_AGGREGATOR, call.name, remedy(call));
    }
    var operands = new ArrayList<>(instruction.operands());
    operands.add(0, frame.getStack(frame.getStackSize() - operands.size() - 1));
    Value unused = assignment.leavesCopy() ? unusedCopy(property) : null;
    Instruction whole = instruction.taking(operands).giving(unused).through(assignment.store());
    var aggregator =
        assignment.compound() == null
            ? Aggregator.ofMethod(call.name)
            : assignment.compound().aggregator();
    if (aggregator.takesBits() && isReal(property.type())) {
      return errors.invalid(whole, Problem.BITS_OF_REAL, call.name, property.name());
    }
    String result = Type.getReturnType(call.desc).getInternalName();
    if (aggregator.collects() && !holds(property.type().getInternalName(), result)) {
      return errors.invalid(
          whole, Problem.AGGREGATE_TYPE, call.name, Unit.simpleName(result), property.name());
    }
    Type argument = Type.getArgumentTypes(call.desc)[0];
    ValueShape message = message(property, aggregator, argument, operands.get(1));
    var wanted = new ArrayList<>(List.of(owner(property, whole.operand(0)), message));
    AnalysedFunction combiner = null;
    if (aggregator.takesCombiner()) {
      Value function = operands.get(2);
      Value closure = closure(function, call, message);
      if (closure == null) {
        return errors.invalid(whole, Problem.OPAQUE_FUNCTION, call.name);
      }
      if (!closure.isRebuildable(false)) {
        return errors.invalid(whole, Problem.COMBINER_CAPTURE);
      }
      Value operand = Value.of(message instanceof Vertex ? Vertex.ANY : message);
      combiner = analyser.apply(closure, List.of(operand, operand));
      wanted.add(function.shape());
      ValueShape combined = Objects.requireNonNull(combiner.body().result()).shape();
      if (!Shapes.converts(combined, message)) {
        return errors.escape(whole, combined, "the result of this function");
      }
    }
    var send =
        new Lowering.Send(
            property,
            aggregator,
            argument,
            message.equals(Vertex.OWN),
            assignment.conversions(),
            combiner);
    return errors.wanting(whole.as(send), wanted, "sent to the property '" + property.name() + "'");
  }

  private static ValueShape message(
      PropertyField property, Aggregator aggregator, Type argument, Value value) {
    return switch (property.storage().form()) {
      case VERTEX -> value.shape() instanceof Vertex vertex ? vertex : Vertex.ANY;
      case VERTICES -> aggregator.collects() ? Vertex.ANY : Slice.ANY;
      case PLAIN -> new Plain(argument, value.isShared(), null);
    };
  }

  /**
   * Returns the function of a {@code reduce} as a closure, if the engine can call it. One from the
   * driver or from a static field is an object, and so combines only ordinary values.
   */
  private @Nullable Value closure(Value function, MethodInsnNode call, ValueShape message) {
    if (function.shape() instanceof Closure) {
      return function;
    }
    if (message.isLowered()) {
      return null;
    }
    if (function.isRebuildable(false)) {
      String object = "Ljava/lang/Object;";
      String descriptor = "(Ljava/util/function/BinaryOperator;" + object + object + ")" + object;
      Code apply = Objects.requireNonNull(analyser.unit().standIn("apply", descriptor));
      return Value.of(new Closure("apply", apply, List.of(function)));
    }
    return code.origins().sole(call, 1) instanceof FieldInsnNode field
            && field.getOpcode() == Opcodes.GETSTATIC
        ? Value.of(new Closure("apply", Lambdas.applying(code, field), List.of()))
        : null;
  }

  /**
   * Returns the advice for a misplaced aggregator. For {@code v.p *= sum(x)} it suggests a second
   * property, since moving the product inside the call would apply it to each message.
   */
  private String remedy(MethodInsnNode call) {
    String updated = AggregatorAssignment.updatedField(code, call);
    return updated == null
        ? "Make %s(value) the whole right-hand side, and compute with the aggregate in a following local"
            .formatted(call.name)
        : ("Keep the old value with lower, raise, += sum, -= sum, |= or or &= and. For anything"
                + " else send to a second property, as in target.received = %s(value), and"
                + " update '%s' from it in a following local")
            .formatted(call.name, updated);
  }

  private static boolean isReal(Type type) {
    int sort = Objects.requireNonNullElse(Boxes.primitiveOf(type), type).getSort();
    return sort == Type.FLOAT || sort == Type.DOUBLE;
  }

  private static Value unusedCopy(PropertyField property) {
    return Value.of(Boxes.isReference(property.type()) ? new Null() : Plain.of(property.type()));
  }

  /** Returns whether a field can hold the collection that the engine makes. */
  private static boolean holds(String field, String collection) {
    return field.equals(collection)
        || ABOVE_COLLECTIONS.contains(field)
        || (collection.equals("java/util/List") && ABOVE_LISTS.contains(field));
  }
}
