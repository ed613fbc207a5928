package dev.flashlang.processor.internal.diagnostic;

import java.util.Locale;

/** The catalogue: every error, warning and note, with its rule and its remedy. */
public enum Problem {
  // Declarations.

  NOT_A_VERTEX(
      "%1$s must extend Vertex<%1$s>", "Declare it as: final class %1$s extends Vertex<%1$s>"),
  GENERIC_CLASS(
      "%1$s cannot have type parameters: each field becomes a column of one fixed type",
      "Remove them from the class; its static methods may have their own"),
  ABSTRACT_CLASS(
      "%1$s cannot be abstract: results are instances of it", "Declare it as a final class"),
  INNER_CLASS(
      "%1$s cannot be an inner or local class",
      "Make it a top-level class or a static nested class"),
  NO_PLAIN_CONSTRUCTOR(
      "%1$s needs a constructor with no parameters and no checked exceptions",
      "Remove its constructors, and give starting values as field initialisers"),
  EXTENDS_PROGRAM(
      "%1$s cannot extend %2$s: every vertex or edge is of exactly that class",
      "Move the code into %2$s, or share it through static methods"),
  EDGE_CLASS(
      "the edge class %1$s must be nested directly in its program and extend Edge<%2$s>",
      "Declare it inside %2$s as: static final class %1$s extends Edge<%2$s>"),
  PROGRAM_NAME(
      "\"%1$s\" cannot be a name on the command line",
      "Use letters, digits, '-' and '_', starting with a letter or digit, as in \"%2$s\""),
  PROPERTY_OUTSIDE_PROGRAM(
      "'%1$s' is marked @%2$s, but %3$s is neither a program nor an edge class of one",
      "Annotate %3$s with @FlashProgram, or move the field into a program"),
  PROPERTY_MODIFIER(
      "the property '%1$s' cannot be %2$s: each vertex or edge gets its own value in a run",
      "Remove '%2$s', or make the field a static constant with no annotation"),
  DOUBLE_ANNOTATION(
      "'%1$s' cannot be both @Runtime and @Static",
      "Keep @Static to read it from the graph, or @Runtime to compute it"),
  UNANNOTATED_FIELD(
      "the instance field '%1$s' is not marked as a property",
      "Add @Runtime to compute it or @Static to read it from the graph, or make it static"),
  BAD_DEFAULT("the default \"%1$s\" of '%2$s' is not a valid %3$s", "Write %4$s"),
  MISPLACED_DEFAULT("@Default has no effect on '%1$s'", "%2$s"),
  MISPLACED_VERTEX_ID(
      "@VertexId belongs on a long or long[] parameter of a program's public static run method",
      "Declare '%1$s' that way, or remove the annotation"),
  VERTEX_IN_OBJECT(
      "the type %2$s of '%1$s' holds a vertex inside an object",
      "Use Vertices<%3$s> for several vertices, a property of its own for one, or store id()"),
  FOREIGN_VERTEX(
      "'%1$s' has the type %2$s, but a property can hold only vertices of its own program",
      "Use %3$s or Vertices<%3$s>, or store the vertex's id() in a long"),
  UNSTORABLE_TYPE("the property '%1$s' cannot hold %2$s", "%3$s"),
  STATIC_TYPE(
      "no graph has a column of type %2$s for the @Static field '%1$s'",
      "Use a primitive, its box or String, or compute the value in a @Runtime field"),

  // The build.

  BAD_OPTION("-A%1$s must be %2$s, not \"%3$s\"", "%4$s"),
  CLASS_FILE(
      "cannot rewrite the class file of %1$s: %2$s",
      "Compile to a folder, with Maven, Gradle or javac -d; an IDE can delegate its build to them"),
  NOT_REWRITTEN(
      "%1$s is checked but not rewritten, since this compiler is not javac",
      "Run it with -javaagent:flash-processor.jar, or rewrite its folder of classes with:"
          + " java -jar flash-processor.jar FOLDER",
      Severity.WARNING),

  // Operator bodies and the driver.

  NEW_VERTEX(
      "%1$s cannot be made with new: vertices and edges come from a graph",
      "Start from graph.vertices(...), or make new vertices with group"),
  VERTEX_IN_INITIALISER(
      "an initialiser runs once for all vertices or edges, so it cannot use %1$s",
      "Assign the property in a first operator, as in all.local(v -> v.property = ...)"),
  READ_ONLY_PROPERTY(
      "'%1$s' is a @Static property, which belongs to the graph and is read-only",
      "Copy it into a @Runtime field, and change that"),
  WRITE_IN_FUNCTION(
      "'%1$s' cannot be assigned in %2$s, which may run any number of times",
      "Move the assignment into local, or into the action of a push or pull"),
  WRITE_OUTSIDE_OPERATOR(
      "'%1$s' cannot be assigned here: outside an operator a vertex or edge is a read-only snapshot",
      "Assign it in an operator, as in set.at(id).local(v -> v.%1$s = ...)"),
  RACY_WRITE(
      "many vertices may assign '%1$s' at once in this %2$s",
      "Combine the values with an aggregator: %3$s"),
  STATIC_FIELD_WRITE(
      "all workers share the static field '%1$s', so an operator cannot assign it",
      "%2$s\nWrite a property, and read the total afterwards with sumLong, min or max"),
  SHARED_MUTATION(
      "%1$s, which other workers may be using",
      "%2$s\nMake a new object, fill it and assign it, or collect values with set(...) or list(...)"),
  MISPLACED_AGGREGATOR(
      "%1$s(...) sends a message, so its result can only be assigned to a property", "%2$s"),
  AGGREGATE_TYPE(
      "%1$s(...) makes an unmodifiable %2$s, which '%3$s' cannot hold",
      "Declare '%3$s' as a %2$s and drop the cast; copy it in a following local for another type"),
  BITS_OF_REAL(
      "%1$s(...) works bit by bit, but '%2$s' is not a whole number",
      "Declare '%2$s' as a boolean, an int or a long"),
  SPREAD_ACTION("a spread repeats until nothing changes, so it cannot %1$s", "%2$s"),
  AGGREGATOR_OUTSIDE_OPERATOR(
      "%1$s(...) sends a message, which only an operator can do",
      "Call it in local, push, pull or group; for a value in the driver use a set's sumLong, min"
          + " or max"),
  MIXED_WRITES(
      "'%1$s' is written with both %2$s and %3$s in one operator",
      "Use one kind of write for a property in each operator, or use two properties"),
  COMBINER_CAPTURE(
      "the function given to reduce combines messages of many calls, so it cannot capture a value"
          + " of one of them",
      "Put the value into the message, or capture only variables from outside the operator"),
  ESCAPE("%1$s cannot be %2$s: inside an operator it is not an object", "%3$s"),
  MIXED_VALUE(
      "this value is %1$s on one path and %2$s on another",
      "Keep the two in variables of their own, and use each in its own branch"),
  TALLY_OUTSIDE_OPERATOR(
      "a Tally lives only during one call of an operator's function",
      "Make it inside an operator's lambda, or in a helper that only operators call and no driver"),
  NESTED_OPERATOR(
      "%1$s cannot be called inside an operator",
      "Call it before the operator and capture the result, or loop over the neighbours with for"),
  OPAQUE_FUNCTION(
      "the compiler cannot see the body of the function given to %1$s",
      "Write one lambda or method reference here, or in a local variable of this method"),
  UNKNOWN_EDGE_CLASS(
      "the compiler cannot tell of which class the edges in this set are",
      "Name one class in the route itself, as in edges(v -> v.outE(Road.class))"),
  OPERATOR_OUTSIDE_PROGRAM(
      "%1$s is compiled with its program, so it belongs in the @FlashProgram class of these"
          + " vertices",
      "Move it into a static method of that class, and call the method from here"),
  TOO_LARGE(
      "the compiled form of %1$s passes a size limit of the JVM",
      "Split long methods and lambdas into helpers, or the program into two"),
  CLASS_VERSION(
      "this processor cannot read class files of version %1$s",
      "Compile with --release 17, or upgrade flash-processor"),
  INTERNAL_ERROR(
      "the compiler failed on %1$s: %2$s",
      "This is a bug in Flash: please report it with the source of the class"),

  // Warnings.

  DISCARDED_RESULT(
      "%1$s returns a new set and changes nothing, so this call has no effect",
      "Assign the result, or continue the chain from it", Severity.WARNING),
  NEVER_WRITTEN(
      "the property '%1$s' is read but never written, so it always has Java's default value",
      "Assign it in an operator, give it an initialiser, or mark it @Static to read it from the"
          + " graph",
      Severity.WARNING),
  UNSEEDED_RANDOM(
      "these random numbers differ between runs, and so will the result",
      "%2$s\nUse the vertex's random(seed), with another seed for each round",
      Severity.WARNING),
  STALE_COMPARISON(
      "an operator writes between these two snapshots, so == may be false for the same vertex",
      "Compare them with equals",
      Severity.WARNING),

  // Notes.

  UNPROVEN_CALL(
      "%1$s",
      "%2$s\nGive the operator objects of its own, or send messages. If the call is harmless, mark its"
          + " method @Harmless, or write @SuppressWarnings(\"flash:unproven-call\") around this line",
      Severity.NOTE),
  VARYING_VALUE(
      "%1$s draws on chance, the clock or an identity, so the result may differ between runs",
      "%2$s\nUse the vertex's random(seed), or compute the value before the operator. If no result"
          + " depends on it, mark the method @Harmless",
      Severity.NOTE);

  /** What a problem does to the build. */
  public enum Severity {
    ERROR,
    /** It fails the build only under {@code -Werror}. */
    WARNING,
    /** It fails the build only under {@code -Aflash.strict}. */
    NOTE
  }

  private final String rule;
  private final String remedy;
  private final Severity severity;

  Problem(String rule, String remedy) {
    this(rule, remedy, Severity.ERROR);
  }

  Problem(String rule, String remedy, Severity severity) {
    this.rule = rule;
    this.remedy = remedy;
    this.severity = severity;
  }

  /** Returns the searchable tag, such as {@code flash:racy-write}. */
  public String tag() {
    return "flash:" + name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public Severity severity() {
    return severity;
  }

  /** Returns whether the program still compiles, as it does after a note too. */
  public boolean isWarning() {
    return severity != Severity.ERROR;
  }

  public boolean isNote() {
    return severity == Severity.NOTE;
  }

  /** Returns the tag and the rule, and the remedy on the last line. */
  public String message(Object... arguments) {
    return "[" + tag() + "] " + String.format(Locale.ROOT, rule + "\n" + remedy, arguments);
  }
}
