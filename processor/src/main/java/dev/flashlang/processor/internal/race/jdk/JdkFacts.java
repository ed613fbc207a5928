package dev.flashlang.processor.internal.race.jdk;

import java.util.regex.Pattern;

/** What is known of whole classes of the JDK, and of its static methods and constructors. */
public final class JdkFacts {
  private static final Pattern IMMUTABLE =
      Pattern.compile(
          "java/lang/(String|Boolean|Byte|Short|Character.*|Integer|Long|Float|Double|Void|Class)"
              + "|java/math/.*|java/nio/charset/Charset|java/nio/file/Path|java/net/URI"
              + "|java/time/(?!Clock|InstantSource|format/DateTimeFormatterBuilder|.*Exception"
              + "|temporal/Temporal(Adjuster|Query)$).*"
              + "|java/util/(UUID|Locale|Currency|HexFormat|Base64\\$.*|Optional(Int|Long|Double)"
              + "|regex/Pattern|concurrent/TimeUnit)");

  /** The classes whose methods touch nothing but their receiver and their arguments. */
  private static final Pattern SELF_CONTAINED =
      Pattern.compile(
          "java/lang/(?!System|Thread$|ThreadGroup|Runtime$|Process|ClassLoader|StackWalker)[^/]*"
              + "|java/(math|time|text|nio/charset|awt/geom|lang/runtime)/.*"
              + "|java/util/(?!Timer|ServiceLoader)[^/]*"
              + "|java/util/(function|stream|regex|random|concurrent/atomic|concurrent/locks)/.*"
              + "|java/util/concurrent/(Concurrent|CopyOnWrite|Callable|TimeUnit|.*Queue|.*Deque).*"
              + "|java/util/zip/(CRC32C?|Adler32|Checksum|Deflater.*|Inflater.*|GZIP.*)"
              + "|java/nio/([A-Za-z]*Buffer|ByteOrder|file/Paths?)"
              + "|java/io/(?!File|Random|Console)[^/]*"
              + "|java/security/MessageDigest|javax/crypto/(Mac|spec/.*)"
              + "|java/net/(URI|URLEncoder|URLDecoder|IDN)|java/awt/(Point|Rectangle|Color)"
              + "|java/lang/reflect/Array");

  /** The methods that are self-contained although their classes are not. */
  private static final Pattern SELF_CONTAINED_METHOD =
      Pattern.compile(
          "java/lang/System\\.(arraycopy|lineSeparator|getProperty|getenv)"
              + "|java/lang/Thread\\.(sleep|yield|onSpinWait)");

  /** The methods that touch other state although their classes are self-contained. */
  private static final Pattern REACHES_OUTSIDE =
      Pattern.compile(
          ".*\\.(setDefault|parallel|parallelStream)\\(.*"
              + "|java/lang/Class\\.(forName|newInstance).*"
              + "|java/(io/Print[A-Za-z]*|util/Formatter)\\.<init>\\(Ljava/(lang/String|io/File);.*");

  /** The static methods whose result shows its argument, and does not copy it. */
  private static final Pattern WRAPS =
      Pattern.compile(
          "java/util/Arrays\\.asList|java/nio/[A-Za-z]*Buffer\\.wrap|java/util/Collections\\."
              + "(synchronized|checked|unmodifiable|newSetFrom|newSequencedSetFrom|asLifo).*");

  private static final Pattern SYNCHRONISED =
      Pattern.compile(
          "java/util/(concurrent/.*|Vector|Stack|Hashtable|Properties)"
              + "|java/lang/StringBuffer|java/io/(StringWriter|ByteArrayOutputStream|Buffered.*)");

  private JdkFacts() {}

  /** Returns whether the instances of a class never change, and hold nothing that does. */
  public static boolean isImmutable(String type) {
    return type.startsWith("java/") && IMMUTABLE.matcher(type).matches();
  }

  /** Returns whether a method touches nothing but its receiver and its arguments. */
  static boolean isSelfContained(String type, String name, String descriptor) {
    String method = type + "." + name;
    return SELF_CONTAINED_METHOD.matcher(method).matches()
        || ((type.startsWith("[") || SELF_CONTAINED.matcher(type).matches())
            && !REACHES_OUTSIDE.matcher(method + descriptor).matches());
  }

  static boolean wrapsArgument(String type, String name) {
    return WRAPS.matcher(type + "." + name).matches();
  }

  static boolean isSynchronised(String type) {
    return SYNCHRONISED.matcher(type).matches();
  }
}
