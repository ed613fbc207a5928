package dev.flashlang.processor.internal.emit.value;

import dev.flashlang.processor.internal.check.shape.Value;
import dev.flashlang.processor.internal.check.shape.ValueShape;
import dev.flashlang.processor.internal.check.shape.ValueShape.Closure;
import dev.flashlang.processor.internal.check.shape.ValueShape.Edge;
import dev.flashlang.processor.internal.check.shape.ValueShape.Edges;
import dev.flashlang.processor.internal.check.shape.ValueShape.Members;
import dev.flashlang.processor.internal.check.shape.ValueShape.Null;
import dev.flashlang.processor.internal.check.shape.ValueShape.Plain;
import dev.flashlang.processor.internal.check.shape.ValueShape.Slice;
import dev.flashlang.processor.internal.check.shape.ValueShape.Tally;
import dev.flashlang.processor.internal.check.shape.ValueShape.Vertex;
import dev.flashlang.processor.internal.emit.assembly.Assembler;
import dev.flashlang.processor.internal.emit.assembly.Register;
import dev.flashlang.processor.internal.link.RuntimeType;
import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.Type;

/**
 * A value in registers. Its parts are:
 *
 * <ul>
 *   <li>a vertex: its index, or -1;
 *   <li>a list of vertices: an array, from, to;
 *   <li>an edge: a segment, a position, the vertex it was found from, the other end, whether it is
 *       incoming;
 *   <li>a list of edges: a segment, from, to, the positions that a test has picked if any, their
 *       vertex, the ordinal of their direction;
 *   <li>a closure: a placeholder, then the parts of what it captured.
 * </ul>
 */
public record LoweredValue(ValueShape shape, List<Register> parts) {
  private static final Type INT = Type.INT_TYPE;

  public static LoweredValue of(ValueShape shape, Register... parts) {
    return new LoweredValue(shape, List.of(parts));
  }

  /** Returns new registers for a value. */
  public static LoweredValue fresh(Assembler asm, ValueShape shape) {
    return new LoweredValue(shape, layout(shape).stream().map(asm::fresh).toList());
  }

  /** Stores a value whose parts are on the stack in new registers. */
  public static LoweredValue save(Assembler asm, ValueShape shape) {
    LoweredValue lowered = fresh(asm, shape);
    asm.store(lowered.parts);
    return lowered;
  }

  /** Cuts consecutive registers into values of the given shapes. */
  public static List<LoweredValue> split(List<Register> registers, List<ValueShape> shapes) {
    var values = new ArrayList<LoweredValue>();
    int from = 0;
    for (ValueShape shape : shapes) {
      int to = from + layout(shape).size();
      values.add(new LoweredValue(shape, registers.subList(from, to)));
      from = to;
    }
    return values;
  }

  /** Returns the types of a shape's parts. */
  public static List<Type> layout(ValueShape shape) {
    if (shape instanceof Plain plain) {
      return List.of(plain.type());
    }
    if (shape instanceof Vertex) {
      return List.of(INT);
    }
    if (shape instanceof Slice) {
      return List.of(RuntimeType.INT_ARRAY.type(), INT, INT);
    }
    if (shape instanceof Edge) {
      return List.of(RuntimeType.SEGMENT.type(), INT, INT, INT, INT);
    }
    if (shape instanceof Edges) {
      return List.of(RuntimeType.SEGMENT.type(), INT, INT, RuntimeType.INT_ARRAY.type(), INT, INT);
    }
    if (shape instanceof Members || shape instanceof Tally) {
      return List.of((shape instanceof Tally ? RuntimeType.COUNTER : RuntimeType.MEMBERS).type());
    }
    var types = new ArrayList<>(List.of(RuntimeType.OBJECT.type()));
    if (shape instanceof Closure closure) {
      closure.captured().forEach(value -> types.addAll(layout(value.shape())));
    }
    return types;
  }

  /** Pushes all parts. */
  public void push(Assembler asm) {
    if (shape instanceof Null) {
      asm.constant(null);
    } else {
      asm.load(parts);
    }
  }

  /** Returns the values that this closure has captured. */
  public List<LoweredValue> captured() {
    List<ValueShape> shapes = ((Closure) shape).captured().stream().map(Value::shape).toList();
    return split(parts.subList(1, parts.size()), shapes);
  }

  /** Returns the only part, or else the array or the segment. */
  public Register main() {
    return parts.get(0);
  }

  public Register from() {
    return parts.get(1);
  }

  public Register to() {
    return parts.get(2);
  }

  Register picks() {
    return parts.get(3);
  }

  public Register direction() {
    return parts.get(5);
  }

  public Register position() {
    return parts.get(1);
  }

  public Register self() {
    return parts.get(shape instanceof Edges ? 4 : 2);
  }

  public Register other() {
    return parts.get(3);
  }

  public Register incoming() {
    return parts.get(4);
  }
}
