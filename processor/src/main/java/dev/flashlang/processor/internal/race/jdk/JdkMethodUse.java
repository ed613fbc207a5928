package dev.flashlang.processor.internal.race.jdk;

import dev.flashlang.processor.internal.race.heap.TracedCall;
import java.lang.reflect.Executable;
import java.nio.Buffer;
import java.text.Format;
import java.util.Calendar;
import java.util.Enumeration;
import java.util.Iterator;
import java.util.Optional;
import java.util.Set;
import java.util.Spliterator;
import java.util.regex.Pattern;
import java.util.stream.BaseStream;
import java.util.stream.Stream;

/** What a method of the JDK does to its receiver, or to an argument. */
enum JdkMethodUse {
  READS,
  /** It changes the object's own position, and not what the object is a view of. */
  ADVANCES,
  WRITES,
  UNKNOWN;

  private static final Set<String> OF_OBJECT =
      Set.of("equals", "hashCode", "toString", "getClass", "clone", "compareTo");

  private static final Pattern MUTATOR =
      Pattern.compile(
          "(add|put|set|remove|clear|offer|poll|append|insert|delete|replace|compute|retain|drain"
              + "|increment|decrement|accumulate|getAnd|compareAnd|weakCompare|updateAnd|write"
              + "|lazySet|ensure|trim)([A-Z].*)?"
              + "|push|pop|sort|merge|flip|and|andNot|or|xor|reverse|reset|accept|combine|take"
              + "|roll|repeat|load|sumThenReset|getThenReset|initCause|translate|move");

  private static final Pattern READER =
      Pattern.compile(
          "(get|is|has|to|contains|peek|index|lastIndex|first|last|floor|ceiling|lower|higher|head"
              + "|tail|sub|descending|navigable|sequenced|key|entry|for|char|code|offset|next"
              + "|previous|reduce|search|distance|if|orElse)([A-Z].*)?"
              + "|[a-z]+Value|size|length|capacity|element|elementAt|elements|keys|values|empty"
              + "|iterator|listIterator|spliterator|stream|parallelStream|reversed|comparator"
              + "|cardinality|intersects|chars|substring|sum|mappingCount|before|after|name|ordinal"
              + "|map|flatMap|filter|stringPropertyNames|propertyNames|compare|count|withZone|instant|millis|inDaylightTime|useDaylightTime|outcode|pt[A-Za-z]+|createUnion|createIntersection");

  private static final Pattern ACCESSOR =
      Pattern.compile(
          "(get|is|to)[A-Z].*|group|groupCount|start|end|pattern|size|available|ready|hitEnd|requireEnd|region(Start|End)");

  private static final Pattern CURSOR_READER =
      Pattern.compile("has[A-Z].*|nextIndex|previousIndex|estimateSize|characteristics");

  private static final Pattern BUFFER_READER =
      Pattern.compile(
          "(get[A-Za-z]*|charAt)\\(I.*|(position|limit|order)\\(\\).*"
              + "|(capacity|remaining|has|is|array|duplicate|slice|as|length|mismatch).*");

  /** The classes that work in memory of their own, so that almost every method changes them. */
  private static final Pattern STATEFUL =
      Pattern.compile(
          "java\\.text\\.(Format|BreakIterator|CharacterIterator|ParsePosition|FieldPosition)"
              + "|java\\.util\\.(Random|SplittableRandom|random\\.RandomGenerator|Formatter"
              + "|regex\\.Matcher|zip\\.(Checksum|Deflater|Inflater))"
              + "|java\\.io\\.(Reader|Writer|InputStream|OutputStream|StreamTokenizer)"
              + "|java\\.nio\\.charset\\.Charset(En|De)coder|java\\.lang\\.Readable"
              + "|java\\.security\\.(MessageDigest|Signature)|javax\\.crypto\\.(Mac|Cipher)");

  /** The methods that fill or reorder their first argument. */
  private static final Pattern WRITES_FIRST =
      Pattern.compile(
          "java/util/Arrays\\.(fill|sort|setAll|parallel.*)|java/lang/reflect/Array\\.set.*"
              + "|java/util/Collections\\.(addAll|copy|fill|replaceAll|reverse|rotate|shuffle"
              + "|sort|swap)"
              + "|.*\\.(toArray|copyInto|drainTo|nextBytes|appendReplacement|appendTail)");

  /** The methods that fill their last array. */
  private static final Pattern FILLS_ARRAY =
      Pattern.compile(
          ".*\\.(getChars|getBytes|toChars|read|readFully|readNBytes|deflate|inflate)\\(.*"
              + "|java/nio/[A-Za-z]*Buffer\\.get\\(.*|.*\\.digest\\(\\[BII.*"
              + "|java/util/Base64.*\\(\\[B\\[B.*");

  /** Returns what an instance method does to a receiver of the class {@code type}. */
  static JdkMethodUse ofReceiver(Class<?> type, String name, String descriptor) {
    if (OF_OBJECT.contains(name) || Enum.class.isAssignableFrom(type) || isLock(type)) {
      return READS;
    }
    if (isCursor(type)) {
      if (CURSOR_READER.matcher(name).matches()) {
        return READS;
      }
      return Set.of("remove", "set", "add").contains(name) ? WRITES : ADVANCES;
    }
    if (Buffer.class.isAssignableFrom(type)) {
      if (BUFFER_READER.matcher(name + descriptor).matches()) {
        return READS;
      }
      return name.matches("put.*|append|compact") ? WRITES : ADVANCES;
    }
    if (isStateful(type)) {
      return ACCESSOR.matcher(name).matches() ? READS : WRITES;
    }
    if (type == Optional.class || appliesTransform(type.getName().replace('.', '/'), name)) {
      return READS;
    }
    if (MUTATOR.matcher(name).matches()) {
      return WRITES;
    }
    // A calendar works its fields out when it is first asked for them.
    return READER.matcher(name).matches() && !Calendar.class.isAssignableFrom(type)
        ? READS
        : UNKNOWN;
  }

  /** Returns what a method of the class {@code owner} does to one of its arguments. */
  static JdkMethodUse ofArgument(
      String owner, Executable method, TracedCall.Target target, int position) {
    Class<?>[] types = method.getParameterTypes();
    Class<?> type = types[position];
    String name = owner + "." + target.name();
    if (name.equals("java/lang/System.arraycopy")) {
      return position == 2 ? WRITES : READS;
    }
    if (position == 0 && WRITES_FIRST.matcher(name).matches() && !GenericType.isFunction(type)) {
      return WRITES;
    }
    if (appliesTransform(owner, target.name())) {
      return position == (type.isArray() ? 2 : 1) ? WRITES : READS;
    }
    if (type.isArray()) {
      boolean isLast = Stream.of(types).skip(position + 1L).noneMatch(Class::isArray);
      return isLast && FILLS_ARRAY.matcher(name + target.descriptor()).matches() ? WRITES : READS;
    }
    if (OF_OBJECT.contains(target.name())) {
      return READS;
    }
    if (isCursor(type) || Buffer.class.isAssignableFrom(type)) {
      return ADVANCES;
    }
    boolean receivesText =
        type == Appendable.class || (type == StringBuffer.class && target.name().equals("format"));
    return receivesText || isStateful(type) ? WRITES : READS;
  }

  /** Returns whether a method leaves nothing of what its receiver held before. */
  static boolean resets(Class<?> type, String name) {
    return name.matches(
            "clear|reset|fill|set|setLength|setSeed|setAll|setTime.*|arraycopy|delete"
                + "|getChars|digest|doFinal|remove")
        || Format.class.isAssignableFrom(type);
  }

  /**
   * These methods map points or shapes, and put the result into a second argument if they have one.
   */
  private static boolean appliesTransform(String owner, String name) {
    return owner.equals("java/awt/geom/AffineTransform")
        && name.matches(".*[tT]ransform(edShape)?|createInverse")
        && !name.startsWith("set");
  }

  private static boolean isCursor(Class<?> type) {
    return Iterator.class.isAssignableFrom(type)
        || Enumeration.class.isAssignableFrom(type)
        || Spliterator.class.isAssignableFrom(type)
        || BaseStream.class.isAssignableFrom(type);
  }

  /** Taking a lock changes no result. What is written under it is judged by itself. */
  private static boolean isLock(Class<?> type) {
    return type.getPackageName().equals("java.util.concurrent.locks");
  }

  private static boolean isStateful(Class<?> type) {
    return STATEFUL.matcher(type.getName()).matches()
        || (type.getSuperclass() != null && isStateful(type.getSuperclass()))
        || Stream.of(type.getInterfaces()).anyMatch(JdkMethodUse::isStateful);
  }
}
