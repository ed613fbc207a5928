package dev.flashlang.processor.internal.race;

import dev.flashlang.processor.internal.diagnostic.Site;
import dev.flashlang.processor.internal.race.heap.CallContext;
import dev.flashlang.processor.internal.race.heap.HeapEffect;
import dev.flashlang.processor.internal.race.heap.HeapObject;
import dev.flashlang.processor.internal.race.heap.Invocation;
import dev.flashlang.processor.internal.race.heap.TracedCall;
import dev.flashlang.processor.internal.race.trace.ClassIndex;
import dev.flashlang.processor.internal.read.Code;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.objectweb.asm.Opcodes;

/** The way from an operator to one instruction. */
final class CallChain {
  /** A longer chain is shown by its two ends. */
  private static final int MOST_LINES = 10;

  private final ClassIndex classes;
  private final CallContext.OperatorCall operator;

  /** From the driver's call of the operator down to the instruction. */
  private final List<HeapObject.Place> places = new ArrayList<>();

  private boolean certain = true;

  CallChain(ClassIndex classes, Invocation invocation, HeapEffect effect) {
    this.classes = classes;
    this.operator = Objects.requireNonNull(effect.context().operator());
    places.add(new HeapObject.Place(invocation, effect.at()));
    for (Invocation at = invocation; at.context().isInOperator(); ) {
      TracedCall call = Objects.requireNonNull(at.call());
      certain &= call.isCertain();
      at = call.caller();
      places.add(0, new HeapObject.Place(at, call.at()));
    }
  }

  /** Returns whether each call on the way is known to happen. */
  boolean isCertain() {
    return certain;
  }

  /** Returns how many methods on the way were compiled earlier, as those of a library are. */
  long stepsOnClassPath() {
    return places.stream()
        .map(place -> place.invocation().code())
        .filter(code -> !code.isSynthetic() && !classes.isCompiled(code.owner()))
        .count();
  }

  /** Returns the last place that is in the program's own class, or in one nested in it. */
  Site site() {
    for (int i = places.size() - 1; ; i--) {
      Code code = places.get(i).invocation().code();
      if (classes.isOwn(code) && (code.method().access & Opcodes.ACC_BRIDGE) == 0) {
        return code.site(places.get(i).instruction());
      }
    }
  }

  /** Returns a line for the operator, and one for each method on the way. */
  @Override
  public String toString() {
    var lines = new ArrayList<String>();
    lines.add("in " + operator.operator().name() + " " + position(places.get(0)));
    for (HeapObject.Place place : places.subList(1, places.size())) {
      Code code = place.invocation().code();
      boolean isItsFunction = place.equals(places.get(1)) && code.isSynthetic();
      if (isItsFunction && !position(place).equals(position(places.get(0)))) {
        lines.add("in its function " + position(place));
      } else if (!isItsFunction && (code.method().access & Opcodes.ACC_BRIDGE) == 0) {
        lines.add("which calls " + nameOf(code) + " " + position(place));
      }
    }
    if (lines.size() > MOST_LINES) {
      List<String> middle = lines.subList(MOST_LINES / 2, lines.size() - MOST_LINES / 2 + 1);
      int left = middle.size();
      middle.clear();
      middle.add("... " + left + " more calls");
    }
    return "  " + String.join("\n  ", lines);
  }

  private String position(HeapObject.Place place) {
    Code code = place.invocation().code();
    int line = code.line(place.instruction());
    return "(" + classes.fileOf(code) + (line > 0 ? ":" + line : "") + ")";
  }

  private static String nameOf(Code code) {
    String owner = code.owner();
    if (code.isSynthetic()) {
      return "a lambda";
    }
    return new TracedCall.Target(Opcodes.INVOKESTATIC, owner, code.method().name, "").spelling();
  }
}
