package dev.flashlang.io.internal.read.format;

import dev.flashlang.io.internal.read.input.LineReader;
import dev.flashlang.io.internal.read.input.ReadLimits;
import java.io.IOException;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits GML into brackets, words and strings, and resolves the entities in strings. */
final class GmlTokenizer {
  private static final Pattern ENTITY =
      Pattern.compile("&(?:#(\\d{1,7})|#[xX](\\p{XDigit}{1,6})|(\\w{2,6}));");

  /** The names of the characters from 160 to 255. */
  private static final List<String> LATIN =
      List.of(
          """
          nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy reg macr deg
          plusmn sup2 sup3 acute micro para middot cedil sup1 ordm raquo frac14 frac12 frac34 iquest
          Agrave Aacute Acirc Atilde Auml Aring AElig Ccedil Egrave Eacute Ecirc Euml Igrave Iacute
          Icirc Iuml ETH Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash Ugrave Uacute Ucirc Uuml
          Yacute THORN szlig agrave aacute acirc atilde auml aring aelig ccedil egrave eacute ecirc
          euml igrave iacute icirc iuml eth ntilde ograve oacute ocirc otilde ouml divide oslash
          ugrave uacute ucirc uuml yacute thorn yuml"""
              .split("\\s"));

  /** The kinds of token. */
  enum Kind {
    OPEN,
    CLOSE,
    WORD,
    STRING,
    END
  }

  /** A token, and the line on which it starts. */
  record Token(Kind kind, String text, long line) {}

  private final LineReader lines;
  private String line = "";
  private int at;

  GmlTokenizer(LineReader lines) {
    this.lines = lines;
  }

  Token next() throws IOException {
    while (at == line.length() || isBlank(line.charAt(at)) || line.charAt(at) == '#') {
      if (at < line.length() && isBlank(line.charAt(at))) {
        at++;
      } else if (!nextLine()) {
        return new Token(Kind.END, "", lines.number());
      }
    }
    int start = at++;
    return switch (line.charAt(start)) {
      case '[' -> new Token(Kind.OPEN, "[", lines.number());
      case ']' -> new Token(Kind.CLOSE, "]", lines.number());
      case '"' -> string();
      default -> word(start);
    };
  }

  private static boolean isBlank(char c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c);
  }

  private boolean nextLine() throws IOException {
    String next = lines.next();
    line = next == null ? "" : next;
    at = 0;
    return next != null;
  }

  private Token word(int start) {
    while (at < line.length() && !isBlank(line.charAt(at)) && "[]\"".indexOf(line.charAt(at)) < 0) {
      at++;
    }
    return new Token(Kind.WORD, line.substring(start, at), lines.number());
  }

  private Token string() throws IOException {
    long first = lines.number();
    var text = new StringBuilder();
    int close = line.indexOf('"', at);
    while (close < 0) {
      text.append(line, at, line.length()).append('\n');
      if (text.length() > ReadLimits.LINE_LENGTH || !nextLine()) {
        throw lines.file().error(first, "a quote opens here and is never closed");
      }
      close = line.indexOf('"');
    }
    text.append(line, at, close);
    at = close + 1;
    String resolved =
        text.indexOf("&") < 0
            ? text.toString()
            : ENTITY.matcher(text).replaceAll(m -> Matcher.quoteReplacement(resolve(m)));
    return new Token(Kind.STRING, resolved, first);
  }

  private static String resolve(MatchResult entity) {
    String name = entity.group(3);
    int code;
    if (name == null) {
      boolean decimal = entity.group(1) != null;
      code = Integer.parseInt(entity.group(decimal ? 1 : 2), decimal ? 10 : 16);
    } else {
      code =
          switch (name) {
            case "amp" -> '&';
            case "lt" -> '<';
            case "gt" -> '>';
            case "quot" -> '"';
            case "apos" -> '\'';
            default -> LATIN.contains(name) ? 160 + LATIN.indexOf(name) : 0;
          };
    }
    boolean valid =
        code > 0
            && Character.isValidCodePoint(code)
            && Character.getType(code) != Character.SURROGATE;
    return valid ? Character.toString(code) : entity.group();
  }
}
