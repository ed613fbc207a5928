package dev.flashlang.io.internal.read.format;

import static javax.xml.stream.XMLStreamConstants.CDATA;
import static javax.xml.stream.XMLStreamConstants.CHARACTERS;
import static javax.xml.stream.XMLStreamConstants.END_DOCUMENT;
import static javax.xml.stream.XMLStreamConstants.END_ELEMENT;
import static javax.xml.stream.XMLStreamConstants.SPACE;
import static javax.xml.stream.XMLStreamConstants.START_ELEMENT;

import dev.flashlang.internal.text.Text;
import dev.flashlang.io.GraphFormatException;
import dev.flashlang.io.internal.read.input.InputFile;
import dev.flashlang.io.internal.read.input.OptionHint;
import dev.flashlang.io.internal.read.input.ReadLimits;
import java.io.IOException;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.MissingResourceException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** Walks XML within the limits. It reads no DTD, so no entity can reach outside the file. */
final class XmlCursor {
  private static final Pattern DECLARATION =
      Pattern.compile("\\s*<\\?xml[^>]*?encoding\\s*=\\s*[\"']([\\w.:-]+)");

  private final InputFile file;
  private final XMLStreamReader reader;
  private long sinceEvent;
  private long blankLines;
  private int depth;

  XmlCursor(InputFile file) throws IOException {
    this.file = file;
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    // The JDK's defaults vary by version, and count each &amp; towards the entities' sizes.
    factory.setProperty("jdk.xml.totalEntitySizeLimit", 0);
    factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", 0);
    factory.setProperty("jdk.xml.maxElementDepth", 0);
    Reader text = new Bounded(file.text(declaredEncoding(file)));
    try {
      reader = factory.createXMLStreamReader(text);
    } catch (XMLStreamException e) {
      throw malformed(e);
    }
  }

  /**
   * Returns the encoding that the XML declaration names, unless that is ASCII or a form of Unicode.
   * A file shows those by its bytes, and an editor that saves it in another encoding leaves the
   * declaration as it was.
   */
  private static @Nullable Charset declaredEncoding(InputFile file) throws GraphFormatException {
    Matcher declaration = DECLARATION.matcher(file.opening());
    if (!declaration.lookingAt() || file.context().options().encoding != null) {
      return null;
    }
    String name = declaration.group(1);
    try {
      return name.matches("(?i)utf-?\\d.*|(us-)?ascii") ? null : Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw file.error(
          1,
          "unknown encoding "
              + Text.quote(name)
              + "; name one with "
              + OptionHint.option("encoding"));
    }
  }

  /** Moves to the next child of the current element and returns true, or past its end. */
  boolean nextChild() throws IOException {
    while (true) {
      int event = next();
      if (event == START_ELEMENT || event == END_ELEMENT || event == END_DOCUMENT) {
        return event == START_ELEMENT;
      }
    }
  }

  /** Moves past the end of the current element. */
  void skip() throws IOException {
    int level = depth;
    while (depth >= level) {
      next();
    }
  }

  /**
   * The content of an element.
   *
   * @param text all of it if it is {@code plain}, and otherwise that of the first label that yEd
   *     drew, if any
   */
  record Content(String text, boolean plain) {}

  /** Reads up to the end of the current element. */
  Content content() throws IOException {
    var text = new StringBuilder();
    boolean plain = true;
    int level = depth;
    int wanted = depth;
    while (depth >= level) {
      int event = next();
      if (event == START_ELEMENT) {
        if (plain) {
          text.setLength(0);
        }
        plain = false;
        boolean label = name().equals("NodeLabel") || name().equals("EdgeLabel");
        wanted = label && text.isEmpty() ? depth : -1;
      } else if (event == END_ELEMENT) {
        wanted = -1;
      } else if (depth == wanted && (event == CHARACTERS || event == CDATA || event == SPACE)) {
        if (text.length() + reader.getTextLength() > ReadLimits.LINE_LENGTH) {
          throw tooLong(line());
        }
        text.append(reader.getText());
      }
    }
    return new Content(plain ? text.toString() : text.toString().strip(), plain);
  }

  String name() {
    return reader.getLocalName();
  }

  @Nullable String attribute(String name) {
    for (int i = 0; i < reader.getAttributeCount(); i++) {
      String prefix = reader.getAttributePrefix(i);
      if (reader.getAttributeLocalName(i).equals(name) && (prefix == null || prefix.isEmpty())) {
        return reader.getAttributeValue(i);
      }
    }
    return null;
  }

  long line() {
    return blankLines + Math.max(reader.getLocation().getLineNumber(), 0);
  }

  private int next() throws IOException {
    int event;
    try {
      event = reader.next();
    } catch (XMLStreamException e) {
      throw malformed(e);
    } catch (MissingResourceException e) {
      // The JDK lacks the text of its own message for a control character in a DTD.
      throw file.error(line(), "malformed XML: the DOCTYPE holds a character that XML forbids");
    }
    sinceEvent = 0;
    depth += event == START_ELEMENT ? 1 : event == END_ELEMENT ? -1 : 0;
    if (depth > ReadLimits.NESTING) {
      throw file.error(line(), "elements nest deeper than the limit of " + ReadLimits.NESTING);
    }
    return event;
  }

  private IOException malformed(XMLStreamException e) {
    if (e.getNestedException() instanceof IOException cause) {
      return cause;
    }
    String message = String.valueOf(e.getMessage()).replaceFirst("(?s)^ParseError.*?Message: ", "");
    long line = e.getLocation() == null ? 0 : Math.max(e.getLocation().getLineNumber(), 0);
    return file.error(
        blankLines + line,
        "malformed XML: " + Text.printable(message.substring(0, Math.min(message.length(), 300))));
  }

  private GraphFormatException tooLong(long line) {
    return file.error(
        line,
        "a tag or a text is longer than the limit of " + ReadLimits.LINE_LENGTH + " characters");
  }

  /** Drops blanks before the declaration, and stops the parser from buffering without end. */
  private final class Bounded extends Reader {
    private final Reader text;
    private boolean started;

    Bounded(Reader text) {
      this.text = text;
    }

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
      while (!started) {
        if (text.read(into, offset, 1) < 0) {
          return -1;
        }
        blankLines += into[offset] == '\n' ? 1 : 0;
        if (!Character.isWhitespace(into[offset])) {
          started = true;
          return 1 + (length > 1 ? Math.max(read(into, offset + 1, length - 1), 0) : 0);
        }
      }
      int count = text.read(into, offset, length);
      sinceEvent += count;
      if (sinceEvent > ReadLimits.LINE_LENGTH) {
        throw tooLong(0);
      }
      return count;
    }

    @Override
    public void close() {}
  }
}
