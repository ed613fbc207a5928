package dev.flashlang.io.internal.read.input;

/** Names an option in a message, for users of the command line and of the library alike. */
public final class OptionHint {
  /** The option that says whether the edges have a header. */
  public static final String HEADER = "--header or --no-header (GraphReader.header)";

  private OptionHint() {}

  /** Turns {@code skip-lines 2} into {@code --skip-lines 2 (GraphReader.skipLines)}. */
  public static String option(String flagAndValue) {
    String flag = flagAndValue.split(" ", 2)[0];
    var method = new StringBuilder();
    for (String word : flag.replaceFirst("^no-", "").split("-", -1)) {
      method.append(method.isEmpty() ? word.charAt(0) : Character.toUpperCase(word.charAt(0)));
      method.append(word, 1, word.length());
    }
    return "--" + flagAndValue + " (GraphReader." + method + ")";
  }
}
