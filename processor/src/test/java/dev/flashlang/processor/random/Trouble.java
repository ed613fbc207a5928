package dev.flashlang.processor.random;

/** What generated programs throw. It has fields, and no constructor that takes a message. */
public final class Trouble extends RuntimeException {
  private static final long serialVersionUID = 1;

  final String site;
  final long value;

  /** Takes the name of the place that throws, and the value that made it do so. */
  public Trouble(String site, long value) {
    super("trouble in " + site);
    this.site = site;
    this.value = value;
  }
}
