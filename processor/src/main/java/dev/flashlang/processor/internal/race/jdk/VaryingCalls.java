package dev.flashlang.processor.internal.race.jdk;

import dev.flashlang.processor.internal.race.heap.CallContext;
import dev.flashlang.processor.internal.race.heap.HeapObject;
import dev.flashlang.processor.internal.race.heap.References;
import dev.flashlang.processor.internal.race.heap.TracedCall;
import dev.flashlang.processor.internal.read.Origins;
import java.time.Clock;
import java.time.InstantSource;
import java.util.regex.Pattern;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** The calls of the JDK that draw on chance, the clock or an identity. */
final class VaryingCalls {
  private static final Pattern UNSEEDED =
      Pattern.compile(
          "java/lang/(Strict)?Math\\.random|java/util/concurrent/ThreadLocalRandom\\.current"
              + "|java/util/(Splittable)?Random\\.<init>\\(\\)");

  private static final Pattern VARYING =
      Pattern.compile(
          "java/util/Collections\\.shuffle\\(Ljava/util/List;\\)|java/util/UUID\\.randomUUID"
              + "|java/security/SecureRandom\\.|java/util/concurrent/ThreadLocalRandom\\."
              + "|java/util/random/RandomGenerator[^.]*\\.(getDefault|of\\(.*Generator;|create\\(\\))"
              + "|java/lang/System\\.(nanoTime|currentTimeMillis|identityHashCode)"
              + "|java/lang/(Thread\\.currentThread|Runtime\\.(free|total)Memory)"
              + "|java/time/.*\\.(now|dateNow)\\((Ljava/time/ZoneId;)?\\)");

  private static final Pattern STARTS_AT_PRESENT =
      Pattern.compile(
          "java/util/(Date\\.<init>\\(\\)|GregorianCalendar\\.<init>\\((L[^;]*;)*\\))|java/util/Calendar\\.getInstance");

  private static final Pattern READS_CLOCK =
      Pattern.compile(
          "java/time/((Clock|InstantSource)\\.(instant|millis)|.*\\.(now|dateNow)\\(Ljava/time/Clock;)");

  private VaryingCalls() {}

  /** Returns whether a call starts random numbers without a seed. */
  static boolean isUnseeded(TracedCall call, Class<?> type) {
    return matches(UNSEEDED, call, type);
  }

  /** Returns whether the result of a call may differ from run to run. */
  static boolean varies(TracedCall call, Class<?> type) {
    if (matches(READS_CLOCK, call, type)) {
      References clocks = call.arguments().get(call.arguments().size() - 1);
      return clocks.anyMatch(clock -> !clock.object().isImmutable());
    }
    return isUnseeded(call, type)
        || matches(VARYING, call, type)
        || (matches(STARTS_AT_PRESENT, call, type) && !isSetAfterwards(call))
        || hashesIdentity(call, type);
  }

  /** Returns whether a call makes a clock that stands still, and so is a value like any other. */
  static boolean fixesClock(TracedCall call, Class<?> type) {
    if (type != Clock.class && type != InstantSource.class) {
      return false;
    }
    String name = call.target().name();
    return name.equals("fixed")
        || (name.matches("withZone|offset|tick")
            && call.arguments().get(0).equals(References.IMMUTABLE));
  }

  private static boolean matches(Pattern pattern, TracedCall call, Class<?> type) {
    TracedCall.Target target = call.target();
    return pattern
        .matcher(Type.getInternalName(type) + "." + target.name() + target.descriptor())
        .lookingAt();
  }

  /** A calendar starts at the present time, which does no harm if its maker sets another. */
  private static boolean isSetAfterwards(TracedCall call) {
    Origins origins = call.caller().code().origins();
    AbstractInsnNode maker =
        call.target().isConstructor() && call.path().isEmpty()
            ? origins.sole(call.at(), 0)
            : call.at();
    return maker != null
        && origins.uses(maker).stream()
            .anyMatch(
                use ->
                    use.operand() == 0
                        && use.consumer() instanceof MethodInsnNode next
                        && next.name.matches("setTime|setTimeInMillis|clear"));
  }

  /** Returns whether a call gives the user's code the hash code of an object's identity. */
  private static boolean hashesIdentity(TracedCall call, Class<?> type) {
    return (type == Object.class || type == Enum.class || type.isArray())
        && call.target().name().equals("hashCode")
        && !call.context().has(CallContext.Flag.HASHING_KEYS)
        && call.arguments().get(0).anyMatch(each -> each.object().kind() == HeapObject.Kind.EXACT);
  }
}
