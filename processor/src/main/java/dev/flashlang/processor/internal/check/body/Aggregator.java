package dev.flashlang.processor.internal.check.body;

import java.util.Locale;

/** How the messages to one property become one value. The names are the runtime's. */
public enum Aggregator {
  MIN,
  MAX,
  SUM,
  AND,
  OR,
  FIRST,
  MODE,
  SET,
  LIST,
  REDUCE,
  /** A plain assignment. */
  ASSIGN;

  /** Returns whether it gathers its messages into a set or a list. */
  public boolean collects() {
    return this == SET || this == LIST;
  }

  /** Returns whether it has a value even without a message. */
  public boolean hasEmptyValue() {
    return this == SUM || this == AND || this == OR || collects();
  }

  /** Returns whether one message can settle it, whatever follows. */
  public boolean settles() {
    return this == FIRST || this == AND || this == OR;
  }

  /** Returns whether one primitive can hold it while its messages arrive. */
  public boolean fitsRegister() {
    return this == MIN || this == MAX || this == SUM || settles();
  }

  /** Returns its name in a message to the user. */
  public String spelling() {
    return this == ASSIGN ? "a plain assignment" : name().toLowerCase(Locale.ROOT);
  }
}
