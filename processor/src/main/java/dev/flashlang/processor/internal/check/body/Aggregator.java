package dev.flashlang.processor.internal.check.body;

import dev.flashlang.processor.internal.link.Boxes;
import dev.flashlang.processor.internal.link.RuntimeConstant;
import dev.flashlang.processor.internal.link.RuntimeMethod;
import dev.flashlang.processor.internal.link.RuntimeType;
import dev.flashlang.processor.internal.read.Storage;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/**
 * All that the compiler knows about each aggregator. No other file names one: the check, the
 * planner, the emitter and the race check ask this description.
 *
 * <p>A <i>register</i> is a local variable of a kernel. It takes in messages in the order of their
 * senders, so only the engines need to know whether that order matters.
 */
public enum Aggregator implements RuntimeConstant {
  MIN("min", "MIN", Result.BY_COMPARISON, Empty.NONE, Fold.LEAST, FastPath.MASKED_LEAST),
  MAX("max", "MAX", Result.BY_COMPARISON, Empty.NONE, Fold.GREATEST, FastPath.MASKED_GREATEST),
  SUM("sum", "SUM", Result.BY_ARITHMETIC, Empty.ZERO, Fold.ADD, FastPath.PRESUMMED),
  AND("and", "AND", Result.BY_BITS, Empty.ALL_BITS, Fold.ALL, FastPath.NONE),
  OR("or", "OR", Result.BY_BITS, Empty.ZERO, Fold.ANY, FastPath.NONE),
  FIRST("first", "FIRST", Result.BY_POSITION, Empty.NONE, Fold.EARLIEST, FastPath.NONE),
  MODE("mode", "MODE", Result.BY_COMPARISON, Empty.NONE, null, FastPath.NONE),
  SET("set", "SET", Result.DISTINCT_MESSAGES, Empty.COLLECTION, null, FastPath.NONE),
  LIST("list", "LIST", Result.ALL_MESSAGES, Empty.COLLECTION, null, FastPath.NONE),
  REDUCE("reduce", "REDUCE", Result.BY_COMBINER, Empty.NONE, null, FastPath.NONE),
  LOWER("lower", "LOWER", MIN, Update.LOWER),
  RAISE("raise", "RAISE", MAX, Update.RAISE),
  ADD("+= sum", "ADD", SUM, Update.ADD),
  SUBTRACT("-= sum", "SUBTRACT", SUM, Update.SUBTRACT),
  CLEAR_BITS("&= and", "CLEAR_BITS", AND, Update.CLEAR_BITS),
  SET_BITS("|= or", "SET_BITS", OR, Update.SET_BITS),
  /** A plain assignment, which reaches an edge as a message. */
  ASSIGN(null, "ASSIGN", Result.BY_POSITION, Empty.NONE, null, FastPath.NONE);

  /** How the result comes from the messages. */
  private enum Result {
    BY_ARITHMETIC,
    /** By arithmetic that only booleans and whole numbers have. */
    BY_BITS,
    BY_POSITION,
    BY_COMPARISON,
    /** By the user's function, which is the second argument. */
    BY_COMBINER,
    DISTINCT_MESSAGES,
    ALL_MESSAGES
  }

  /** What a pull assigns if no message comes. */
  private enum Empty {
    /** Nothing: the property keeps its value. */
    NONE,
    /** Zero, or false. */
    ZERO,
    /** Every bit, or true. */
    ALL_BITS,
    COLLECTION
  }

  /** When no further message can change a result. */
  public enum Settles {
    NEVER,
    AT_FIRST_MESSAGE,
    WHEN_FALSE,
    WHEN_TRUE
  }

  /** How one primitive register takes in the messages, one at a time. */
  public enum Fold {
    LEAST(Settles.NEVER),
    GREATEST(Settles.NEVER),
    ADD(Settles.NEVER),
    ALL(Settles.WHEN_FALSE),
    ANY(Settles.WHEN_TRUE),
    EARLIEST(Settles.AT_FIRST_MESSAGE);

    private final Settles settles;

    Fold(Settles settles) {
      this.settles = settles;
    }

    public Settles settles() {
      return settles;
    }

    /** Returns the instruction that pushes the register's value before the first message. */
    public AbstractInsnNode start(Type type) {
      return switch (this) {
        case LEAST -> new LdcInsnNode(extreme(type, true));
        case GREATEST -> new LdcInsnNode(extreme(type, false));
        case ALL -> allBits(type);
        case ADD, ANY, EARLIEST -> new InsnNode(Boxes.zero(type));
      };
    }

    /**
     * Returns the instruction that combines the register's value with a message, or {@code null} if
     * the register just keeps the first message.
     */
    public @Nullable AbstractInsnNode combine(Type type) {
      return switch (this) {
        case LEAST -> RuntimeMethod.ofMath("min", type).call();
        case GREATEST -> RuntimeMethod.ofMath("max", type).call();
        case ADD -> new InsnNode(type.getOpcode(Opcodes.IADD));
        case ALL -> new InsnNode(type.getOpcode(Opcodes.IAND));
        case ANY -> new InsnNode(type.getOpcode(Opcodes.IOR));
        case EARLIEST -> null;
      };
    }

    private static Object extreme(Type type, boolean greatest) {
      return switch (type.getSort()) {
        case Type.LONG -> greatest ? Long.MAX_VALUE : Long.MIN_VALUE;
        case Type.FLOAT -> greatest ? Float.POSITIVE_INFINITY : Float.NEGATIVE_INFINITY;
        case Type.DOUBLE -> greatest ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
        default -> greatest ? Integer.MAX_VALUE : Integer.MIN_VALUE;
      };
    }
  }

  /**
   * How an engine may combine messages straight from a column, where each is a copy of a property.
   */
  public enum FastPath {
    NONE,
    /**
     * A gather takes the least entry of a copy of the column that holds only the senders' values.
     */
    MASKED_LEAST,
    /** The same for the greatest entry. */
    MASKED_GREATEST,
    /** A pull takes a sum over the neighbours that the engine has made beforehand. */
    PRESUMMED;

    /** Returns whether a gather may use a masked copy of such a column. */
    public boolean masks(Storage column) {
      return switch (this) {
        case MASKED_LEAST, MASKED_GREATEST -> column == Storage.INT || column == Storage.VERTEX;
        case NONE, PRESUMMED -> false;
      };
    }

    /** Returns whether a pull may use the engine's sums of such a column. */
    public boolean presums(Storage column) {
      return switch (this) {
        case PRESUMMED -> column == Storage.DOUBLE;
        case NONE, MASKED_LEAST, MASKED_GREATEST -> false;
      };
    }
  }

  private final @Nullable String method;
  private final String runtimeName;
  private final Result result;
  private final Empty empty;
  private final @Nullable Fold fold;
  private final FastPath fastPath;
  private final @Nullable Update update;

  /**
   * Describes an aggregator.
   *
   * @param method its name in {@code dev.flashlang.Aggregates}
   * @param runtimeName its constant in {@code dev.flashlang.kernel.Aggregate}
   * @param fold {@code null} if one primitive cannot hold it while its messages arrive
   */
  Aggregator(
      @Nullable String method,
      String runtimeName,
      Result result,
      Empty empty,
      @Nullable Fold fold,
      FastPath fastPath) {
    this.method = method;
    this.runtimeName = runtimeName;
    this.result = result;
    this.empty = empty;
    this.fold = fold;
    this.fastPath = fastPath;
    update = null;
  }

  /** Describes an aggregator that applies the result of {@code alone} to the old value. */
  Aggregator(String method, String runtimeName, Aggregator alone, Update update) {
    this.method = method;
    this.runtimeName = runtimeName;
    this.update = update;
    result = alone.result;
    empty = Empty.NONE;
    fold = alone.fold;
    // The engine's sums do not tell a vertex without messages, which must keep even a -0.0.
    fastPath = alone.fastPath == FastPath.PRESUMMED ? FastPath.NONE : alone.fastPath;
  }

  /** Returns the aggregator behind a method of {@code Aggregates}. */
  public static Aggregator ofMethod(String name) {
    for (Aggregator aggregator : values()) {
      if (name.equals(aggregator.method)) {
        return aggregator;
      }
    }
    throw new IllegalArgumentException("unknown aggregator " + name);
  }

  /** Returns the aggregator of a compound assignment such as {@code += sum}, if there is one. */
  public static @Nullable Aggregator ofCompound(String operator, String name) {
    for (Aggregator aggregator : values()) {
      if ((operator + " " + name).equals(aggregator.method)) {
        return aggregator;
      }
    }
    return null;
  }

  /**
   * Guesses the aggregator that a racy assignment should have used.
   *
   * @param value the instruction that computes the assigned value, if there is only one
   */
  public static Aggregator suggestedFor(@Nullable AbstractInsnNode value, Storage property) {
    if (value instanceof MethodInsnNode call && Set.of("min", "max").contains(call.name)) {
      return ofMethod(call.name);
    }
    int opcode = value == null ? Opcodes.NOP : value.getOpcode();
    if (opcode >= Opcodes.IADD && opcode <= Opcodes.DSUB) {
      return SUM;
    }
    if (opcode >= Opcodes.IAND && opcode <= Opcodes.LOR) {
      return opcode <= Opcodes.LAND ? AND : OR;
    }
    if (property == Storage.BOOLEAN) {
      return opcode == Opcodes.ICONST_0 ? AND : OR;
    }
    return FIRST;
  }

  /**
   * Returns the aggregator that does the same and keeps the old value, or else this one.
   *
   * @param value as for {@link #suggestedFor}
   */
  public Aggregator keepingOldValue(@Nullable AbstractInsnNode value) {
    int opcode = value == null ? Opcodes.NOP : value.getOpcode();
    return switch (this) {
      case MIN -> LOWER;
      case MAX -> RAISE;
      case SUM -> opcode >= Opcodes.ISUB && opcode <= Opcodes.DSUB ? SUBTRACT : ADD;
      case AND -> CLEAR_BITS;
      case OR -> SET_BITS;
      default -> this;
    };
  }

  /** Returns how a program writes it to a property, such as {@code p += sum(...)}. */
  public String assignmentTo(String property) {
    return property + (spelling().contains("=") ? " " : " = ") + spelling() + "(...)";
  }

  /** Returns its name in a message to the user. */
  public String spelling() {
    return method == null ? "a plain assignment" : method;
  }

  /** Returns how it changes the old value, or {@code null} if it replaces that. */
  public @Nullable Update update() {
    return update;
  }

  /** Returns whether it works bit by bit. */
  public boolean takesBits() {
    return result == Result.BY_BITS;
  }

  /** Returns whether primitive messages to such a column may be combined in any order. */
  public boolean ignoresOrder(Storage column) {
    boolean rounds = fold == Fold.ADD && (column == Storage.FLOAT || column == Storage.DOUBLE);
    return fold != null && fold != Fold.EARLIEST && !rounds && !column.isReference();
  }

  /** Returns its equal where each message is its own sender, which may then need no order. */
  public Aggregator onSenders() {
    return this == FIRST ? MIN : this;
  }

  /** Returns whether its result is a set or a list of the messages. */
  public boolean collects() {
    return switch (result) {
      case DISTINCT_MESSAGES, ALL_MESSAGES -> true;
      case BY_ARITHMETIC, BY_BITS, BY_POSITION, BY_COMPARISON, BY_COMBINER -> false;
    };
  }

  /**
   * Returns whether the engine calls {@code compareTo} or {@code hashCode} on messages that are
   * objects.
   */
  public boolean comparesMessages() {
    return switch (result) {
      case BY_COMPARISON, DISTINCT_MESSAGES -> true;
      case BY_ARITHMETIC, BY_BITS, BY_POSITION, BY_COMBINER, ALL_MESSAGES -> false;
    };
  }

  /** Returns whether the user's function combines the messages, which then travel boxed. */
  public boolean takesCombiner() {
    return switch (result) {
      case BY_COMBINER -> true;
      case BY_ARITHMETIC, BY_BITS, BY_POSITION, BY_COMPARISON, DISTINCT_MESSAGES, ALL_MESSAGES ->
          false;
    };
  }

  /** Returns whether it has a value even without a message. */
  public boolean hasEmptyValue() {
    return empty != Empty.NONE;
  }

  /**
   * Returns the instruction that pushes the empty value, for an aggregator where that can be sent
   * as a message.
   */
  public AbstractInsnNode emptyMessage(Type type) {
    return switch (empty) {
      case ZERO -> new InsnNode(Boxes.zero(type));
      case ALL_BITS -> allBits(type);
      case NONE, COLLECTION -> throw new IllegalStateException(this + " has no empty message");
    };
  }

  /** Returns how a register holds it, or {@code null} if none can. */
  public @Nullable Fold fold() {
    return fold;
  }

  /** Returns whether one message to such a column can settle it, whatever follows. */
  public boolean settles(Storage column) {
    return fold != null
        && fold.settles() != Settles.NEVER
        && (!takesBits() || column == Storage.BOOLEAN);
  }

  public FastPath fastPath() {
    return fastPath;
  }

  @Override
  public RuntimeType runtimeEnum() {
    return RuntimeType.AGGREGATE;
  }

  @Override
  public String runtimeName() {
    return runtimeName;
  }

  private static AbstractInsnNode allBits(Type type) {
    if (type.getSort() == Type.LONG) {
      return new LdcInsnNode(-1L);
    }
    return new InsnNode(type.getSort() == Type.BOOLEAN ? Opcodes.ICONST_1 : Opcodes.ICONST_M1);
  }
}
