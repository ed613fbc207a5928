package dev.flashlang.processor.internal.emit.assembly;

import dev.flashlang.processor.internal.diagnostic.TooLargeException;
import dev.flashlang.processor.internal.link.Boxes;
import dev.flashlang.processor.internal.link.RuntimeConstant;
import dev.flashlang.processor.internal.link.RuntimeMethod;
import dev.flashlang.processor.internal.link.RuntimeType;
import dev.flashlang.processor.internal.read.ApiNames;
import dev.flashlang.processor.internal.read.Code;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.IincInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.IntInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TableSwitchInsnNode;
import org.objectweb.asm.tree.TryCatchBlockNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/** Builds one private static method from straight code, blocks, branches and loops. */
public final class Assembler {
  private static final int MOST_PARAMETER_SLOTS = 255;

  private final MethodNode method;
  private final List<Register> parameters;
  private final InsnList prologue = new InsnList();
  private final Map<Object, Object> hoisted = new HashMap<>();
  private InsnList code;
  private int registers;
  private int line;
  private int writtenLine;

  /** What a loop does in each round. */
  @FunctionalInterface
  public interface Round {
    /** Emits the round, which leaves {@code round} to continue, or {@code loop} to break. */
    void emit(Block round, Block loop);
  }

  Assembler(String name, Type result, List<Type> types) {
    String descriptor = Type.getMethodDescriptor(result, types.toArray(Type[]::new));
    method = new MethodNode(Opcodes.ACC_PRIVATE | Opcodes.ACC_STATIC, name, descriptor, null, null);
    code = method.instructions;
    parameters = types.stream().map(this::fresh).toList();
    if (registers > MOST_PARAMETER_SLOTS) {
      throw new TooLargeException();
    }
  }

  /** Starts instructions for an existing method. They may use no new registers. */
  public static Assembler fragment() {
    return new Assembler("", Type.VOID_TYPE, List.of());
  }

  public List<Register> parameters() {
    return parameters;
  }

  /** Returns the method, which is complete only after {@link #finish}. */
  MethodNode method() {
    return method;
  }

  /** Puts what was hoisted at the start, and returns all instructions. */
  public InsnList finish() {
    method.instructions.insert(prologue);
    return method.instructions;
  }

  public Register fresh(Type type) {
    var register = new Register(type, registers);
    registers += type.getSize();
    return register;
  }

  /** Emits code at the start of the method, once for each key, and returns what that yields. */
  public <T> T hoist(Object key, Class<T> kind, Supplier<T> emitter) {
    if (!hoisted.containsKey(key)) {
      InsnList outer = code;
      code = prologue;
      T value = emitter.get();
      code = outer;
      hoisted.put(key, value);
    }
    return kind.cast(hoisted.get(key));
  }

  public int line() {
    return line;
  }

  /** Gives the following instructions a line of the user's source; 0 keeps the last one. */
  public void line(int number) {
    line = number > 0 ? number : line;
  }

  /** Emits an instruction that does not jump. */
  public void add(AbstractInsnNode node) {
    if (node.getOpcode() < 0 || !Code.targets(node).isEmpty()) {
      throw new IllegalArgumentException("labels and jumps come only from blocks and loops");
    }
    append(node);
  }

  public void add(InsnList nodes) {
    for (AbstractInsnNode node : nodes.toArray()) {
      nodes.remove(node);
      add(node);
    }
  }

  /** Emits a conversion between primitives; {@code NOP} stands for none. */
  public void convert(int opcode) {
    if (opcode != Opcodes.NOP) {
      op(opcode);
    }
  }

  public void op(int... opcodes) {
    for (int opcode : opcodes) {
      add(new InsnNode(opcode));
    }
  }

  public void load(Register... sources) {
    load(List.of(sources));
  }

  public void load(List<Register> sources) {
    for (Register source : sources) {
      add(new VarInsnNode(source.type().getOpcode(Opcodes.ILOAD), source.index()));
    }
  }

  public void store(Register target) {
    add(new VarInsnNode(target.type().getOpcode(Opcodes.ISTORE), target.index()));
  }

  /** Stores the top values of the stack, the topmost in the last register. */
  public void store(List<Register> targets) {
    for (int i = targets.size() - 1; i >= 0; i--) {
      store(targets.get(i));
    }
  }

  /** Stores the top of the stack in a new register. */
  public Register save(Type type) {
    Register register = fresh(type);
    store(register);
    return register;
  }

  /** Returns a new register that holds {@code value}. */
  public Register variable(int value) {
    push(value);
    return save(Type.INT_TYPE);
  }

  public void set(Register target, int value) {
    push(value);
    store(target);
  }

  public void increment(Register register, int amount) {
    add(new IincInsnNode(register.index(), amount));
  }

  public void push(int value) {
    if (value >= -1 && value <= 5) {
      op(Opcodes.ICONST_0 + value);
    } else {
      add(value == (short) value ? new IntInsnNode(Opcodes.SIPUSH, value) : new LdcInsnNode(value));
    }
  }

  /** Pushes a string, a class, a wide number or {@code null}. */
  public void constant(@Nullable Object value) {
    add(value == null ? new InsnNode(Opcodes.ACONST_NULL) : new LdcInsnNode(value));
  }

  /** Pushes Java's default value of a type. */
  public void zero(Type type) {
    op(Boxes.zero(type));
  }

  /** Pushes a constant of one of the kernel interface's enums. */
  public void enumConstant(RuntimeConstant constant) {
    add(constant.load());
  }

  public void call(RuntimeMethod callee) {
    add(callee.call());
  }

  /** Calls a constructor on what {@code arguments} pushes. */
  public void construct(RuntimeMethod callee, Runnable arguments) {
    MethodInsnNode constructor = callee.call();
    add(new TypeInsnNode(Opcodes.NEW, constructor.owner));
    op(Opcodes.DUP);
    arguments.run();
    add(constructor);
  }

  /** Pushes an {@code Object[]} of what {@code element} pushes for each item. */
  public <T> void array(List<T> items, Consumer<T> element) {
    push(items.size());
    add(new TypeInsnNode(Opcodes.ANEWARRAY, ApiNames.OBJECT));
    for (int i = 0; i < items.size(); i++) {
      op(Opcodes.DUP);
      push(i);
      element.accept(items.get(i));
      op(Opcodes.AASTORE);
    }
  }

  /** Makes an array of a computational type, whose length is on the stack. */
  public void newArray(Type element) {
    int code =
        switch (element.getSort()) {
          case Type.LONG -> Opcodes.T_LONG;
          case Type.FLOAT -> Opcodes.T_FLOAT;
          case Type.DOUBLE -> Opcodes.T_DOUBLE;
          default -> Opcodes.T_INT;
        };
    add(new IntInsnNode(Opcodes.NEWARRAY, code));
  }

  /** Turns an {@code Object} into {@code type}, by a cast or by unboxing. */
  public void unbox(Type type) {
    if (!type.equals(RuntimeType.OBJECT.type())) {
      add(new TypeInsnNode(Opcodes.CHECKCAST, Boxes.boxOf(type).getInternalName()));
    }
    if (!Boxes.isReference(type)) {
      add(Boxes.unbox(type));
    }
  }

  /** Turns a value of {@code type} into an object. */
  public void box(Type type) {
    if (!Boxes.isReference(type)) {
      add(Boxes.box(type));
    }
  }

  /** Emits code that may leave its block early. */
  public void block(Consumer<Block> body) {
    var block = new Block();
    body.accept(block);
    mark(block.close());
  }

  /** Emits {@code break block}. */
  public void leave(Block block) {
    jump(Opcodes.GOTO, block.end());
  }

  /** Emits {@code if (condition) break block}. */
  public void leaveIf(Condition condition, Block block) {
    jump(condition.jumpIfTrue(), block.end());
  }

  /** Emits {@code if (condition) body}. */
  public void when(Condition condition, Runnable body) {
    block(
        branch -> {
          jump(condition.jumpIfFalse(), branch.end());
          body.run();
        });
  }

  /** Emits {@code if (condition) taken else otherwise}. */
  public void choose(Condition condition, Runnable taken, Runnable otherwise) {
    block(
        whole -> {
          block(
              other -> {
                leaveIf(condition, other);
                otherwise.run();
                leave(whole);
              });
          taken.run();
        });
  }

  /** Pushes whether a condition holds. */
  public void test(Condition condition) {
    choose(condition, () -> push(1), () -> push(0));
  }

  /** Emits {@code while (index < limit) body}. The body gets the block of the whole loop. */
  public void whileLess(Register index, Register limit, Consumer<Block> body) {
    block(
        loop -> {
          var head = new LabelNode();
          mark(head);
          load(index, limit);
          leaveIf(Condition.NOT_LESS, loop);
          body.accept(loop);
          jump(Opcodes.GOTO, head);
        });
  }

  /** Emits {@code for (; index < limit; index++) body}. */
  public void loop(Register index, Register limit, Round body) {
    whileLess(
        index,
        limit,
        loop -> {
          block(round -> body.emit(round, loop));
          increment(index, 1);
        });
  }

  /** Emits a switch on {@code selector} whose cases all return. Any other value throws. */
  public void dispatch(Register selector, int cases, IntConsumer each) {
    block(
        other -> {
          var labels = Stream.generate(LabelNode::new).limit(cases).toArray(LabelNode[]::new);
          if (cases > 0) {
            load(selector);
            append(new TableSwitchInsnNode(0, cases - 1, other.end(), labels));
          }
          for (int i = 0; i < cases; i++) {
            mark(labels[i]);
            each.accept(i);
          }
        });
    construct(
        RuntimeMethod.NEW_ILLEGAL_ARGUMENT_EXCEPTION,
        () -> constant("no such part of this program"));
    op(Opcodes.ATHROW);
  }

  /** Emits {@code try { body } catch (Throwable t) { handler; throw t; }}; the body returns. */
  public void onFailure(Runnable body, Runnable handler) {
    var start = new LabelNode();
    var end = new LabelNode();
    mark(start);
    body.run();
    mark(end);
    handler.run();
    op(Opcodes.ATHROW);
    method.tryCatchBlocks.add(new TryCatchBlockNode(start, end, end, null));
  }

  void append(AbstractInsnNode node) {
    if (line != writtenLine && code.equals(method.instructions)) {
      var start = new LabelNode();
      code.add(start);
      code.add(new LineNumberNode(line, start));
      writtenLine = line;
    }
    code.add(node);
  }

  void jump(int opcode, LabelNode target) {
    append(new JumpInsnNode(opcode, target));
  }

  /** Places a label. A jump to it from just before is removed, unless a line starts there. */
  void mark(LabelNode label) {
    if (code.getLast() instanceof JumpInsnNode jump
        && jump.getOpcode() == Opcodes.GOTO
        && jump.label.equals(label)
        && !(jump.getPrevious() instanceof LineNumberNode)) {
      code.remove(jump);
    }
    code.add(label);
  }
}
