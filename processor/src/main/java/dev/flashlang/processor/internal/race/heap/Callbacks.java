package dev.flashlang.processor.internal.race.heap;

import java.util.List;
import java.util.Map;

/** How the model of a library reaches the user's code. */
public interface Callbacks {
  /** Marks, in the path of a call, that a library may make it any number of times. */
  String ROLE = "callback";

  /** The usual reason to {@linkplain #giveUp give up}. */
  String UNSEEN = "runs code that the compiler cannot see";

  /** Traces a call, and returns what it may give. */
  References call(TracedCall call);

  /** Returns whether the class of {@code object} has code of its own for a method of the JDK. */
  boolean overrides(HeapObject object, String name, String descriptor);

  /** Returns the instance methods that an object's class, or one above it, declares itself. */
  List<TracedCall.Target> methodsOf(HeapObject object);

  /** Returns the fields of an object that hold objects, each with its type. */
  Map<String, String> fieldsOf(HeapObject object);

  /** Gives up on a call, for a reason that follows its name in the message. */
  References giveUp(TracedCall call, String reason);
}
