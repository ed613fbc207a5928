package dev.flashlang.spark.internal.driver;

import java.util.List;

/** Labels for Spark's UI. */
public final class CallSites {
  private static final List<String> OWN =
      List.of("dev.flashlang.internal.", "dev.flashlang.kernel.", "dev.flashlang.spark.internal.");

  private CallSites() {}

  /** Returns {@code what}, with the file and line that have called the API. */
  public static String ofCaller(String what) {
    return StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE)
        .walk(frames -> frames.filter(frame -> isUsers(frame.getDeclaringClass())).findFirst())
        .map(frame -> what + " at " + frame.getFileName() + ":" + frame.getLineNumber())
        .orElse(what);
  }

  private static boolean isUsers(Class<?> type) {
    String name = type.getName();
    return type.getClassLoader() != null
        && !type.getPackageName().equals("dev.flashlang")
        && !name.matches("dev\\.flashlang\\.spark\\.SparkGraph(s|Reader)")
        && OWN.stream().noneMatch(name::startsWith);
  }
}
