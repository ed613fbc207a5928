package dev.flashlang.io.internal.read.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import org.jspecify.annotations.Nullable;

/**
 * Decodes a file without ever replacing a character, and turns CR and CRLF into LF.
 *
 * <p>Text of unknown encoding is UTF-8. If its first byte outside ASCII says otherwise, it is
 * Windows-1252, for as long as it looks like a Western language.
 */
public final class TextDecoder extends Reader {
  /**
   * Western words rarely have this many accents in a row, but text in another code page, such as
   * Cyrillic, has them all the time when it is read as Windows-1252.
   */
  private static final int FOREIGN_RUN = 4;

  private final InputFile file;
  private final ByteBuffer bytes = ByteBuffer.allocate(1 << 16).flip();
  private final CharBuffer chars = CharBuffer.allocate(1 << 15).flip();
  private CharsetDecoder decoder;
  private boolean mayFallBack;
  private boolean fellBack;
  private boolean ended;
  private boolean afterReturn;
  private char previous;
  private int accents;
  private long line = 1;

  TextDecoder(InputFile file, @Nullable Charset stated) {
    this.file = file;
    Charset marked = marked(file.head());
    mayFallBack = marked == null && stated == null;
    decoder = (marked != null ? marked : stated != null ? stated : UTF_8).newDecoder();
  }

  static String opening(byte[] head) {
    Charset marked = marked(head);
    return new String(head, marked != null ? marked : UTF_8).replace("\ufeff", "");
  }

  /** Returns the encoding that a byte-order mark, or the zeros of ASCII in UTF-16, show. */
  private static @Nullable Charset marked(byte[] head) {
    String start = new String(head, 0, Math.min(head.length, 4), ISO_8859_1);
    if (start.equals("\u00ff\u00fe\0\0")) {
      return Charset.forName("UTF-32LE");
    }
    if (start.equals("\0\0\u00fe\u00ff")) {
      return Charset.forName("UTF-32BE");
    }
    boolean four = start.length() == 4;
    if (start.startsWith("\u00ff\u00fe") || (four && head[0] > 0 && (head[1] | head[3]) == 0)) {
      return UTF_16LE;
    }
    if (start.startsWith("\u00fe\u00ff") || (four && head[1] > 0 && (head[0] | head[2]) == 0)) {
      return UTF_16BE;
    }
    return start.startsWith("\u00ef\u00bb\u00bf") ? UTF_8 : null;
  }

  @Override
  public int read(char[] into, int offset, int length) throws IOException {
    while (!chars.hasRemaining()) {
      if (!decodeMore()) {
        return -1;
      }
    }
    int count = Math.min(length, chars.remaining());
    chars.get(into, offset, count);
    return count;
  }

  private boolean decodeMore() throws IOException {
    chars.clear();
    CoderResult result = decoder.decode(bytes, chars, ended);
    chars.flip();
    if (chars.hasRemaining()) {
      normalise();
    } else if (result.isError()) {
      fallBack();
    } else if (ended) {
      return false;
    } else {
      bytes.compact();
      int count = file.bytes().read(bytes.array(), bytes.position(), bytes.remaining());
      ended = count < 0;
      bytes.position(bytes.position() + Math.max(count, 0)).flip();
    }
    return true;
  }

  private void fallBack() throws IOException {
    if (!mayFallBack) {
      throw undecodable(fellBack ? "neither UTF-8 nor Windows-1252" : "not " + decoder.charset());
    }
    mayFallBack = false;
    fellBack = true;
    decoder = Charset.forName("windows-1252").newDecoder();
    file.notice(
        line,
        "not UTF-8, so read as Windows-1252; for another use " + OptionHint.option("encoding"));
  }

  private void normalise() throws IOException {
    char[] text = chars.array();
    int kept = 0;
    for (int i = 0; i < chars.limit(); i++) {
      char c = text[i];
      boolean skipped = c == '\n' && afterReturn;
      afterReturn = c == '\r';
      if (c >= 0x80) {
        checkAccent(c);
        // Files that were joined may each have begun with a byte-order mark.
        skipped = c == '\ufeff' && (previous == 0 || previous == '\n');
      } else if (c == 0) {
        throw file.error(line, "found a NUL character, so this is not a text file");
      } else {
        accents = 0;
      }
      if (!skipped) {
        previous = afterReturn ? '\n' : c;
        text[kept++] = previous;
        line += previous == '\n' ? 1 : 0;
      }
    }
    chars.limit(kept);
  }

  private void checkAccent(char c) throws IOException {
    mayFallBack = false;
    if (!fellBack) {
      return;
    }
    boolean utf8Pair = (previous == 'Ã' || previous == 'Â') && c >= 0xa0 && c <= 0xbf;
    if (utf8Pair || (previous == 'â' && c == '€')) {
      throw undecodable("a mix of UTF-8 and another encoding");
    }
    if (++accents >= FOREIGN_RUN) {
      throw undecodable("neither UTF-8 nor Western text in Windows-1252");
    }
  }

  private IOException undecodable(String what) {
    return file.error(
        line, "the text is " + what + "; name its encoding with " + OptionHint.option("encoding"));
  }

  @Override
  public void close() throws IOException {
    file.close();
  }
}
