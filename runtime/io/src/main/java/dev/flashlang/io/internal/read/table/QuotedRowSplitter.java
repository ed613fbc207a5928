package dev.flashlang.io.internal.read.table;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import dev.flashlang.internal.text.Text;
import dev.flashlang.io.internal.read.input.LineReader;
import dev.flashlang.io.internal.read.input.OptionHint;
import dev.flashlang.io.internal.read.input.ReadLimits;
import dev.flashlang.io.internal.read.input.TextRow;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/**
 * Splits the rows that hold a quote, by RFC 4180. The parser is fed one line at a time, and asks
 * for another only while a quote is open.
 */
final class QuotedRowSplitter {
  private final LineReader lines;
  private final Iterator<List<String>> records;
  private String pending = "";
  private int position;
  private long firstLine;
  private long length;

  QuotedRowSplitter(LineReader lines, char delimiter) {
    this.lines = lines;
    records =
        CsvReader.builder()
            .fieldSeparator(delimiter)
            .skipEmptyLines(false)
            .allowExtraFields(true)
            .allowMissingFields(true)
            .trimWhitespacesAroundQuotes(true)
            .maxBufferSize(2 * ReadLimits.LINE_LENGTH)
            .build(new Cells(), new Feed())
            .iterator();
  }

  /** Splits the row that starts with the line just taken. */
  TextRow split(String line) throws IOException {
    firstLine = lines.number();
    length = 0;
    offer(line);
    try {
      return TextRow.of(records.next(), firstLine);
    } catch (UncheckedIOException e) {
      throw e.getCause();
    } catch (CsvParseException e) {
      throw lines
          .file()
          .error(
              firstLine,
              "text follows a closing quote; double each quote inside a quoted cell, or check "
                  + OptionHint.option("delimiter"));
    }
  }

  private void offer(String line) {
    pending = line + "\n";
    position = 0;
    length += pending.length();
  }

  private final class Feed extends Reader {
    @Override
    public int read(char[] into, int offset, int room) throws IOException {
      if (position == pending.length()) {
        String line = length > ReadLimits.LINE_LENGTH ? null : lines.next();
        if (line == null) {
          throw lines.file().error(firstLine, "a quote opens here and is never closed");
        }
        offer(line);
      }
      int count = Math.min(room, pending.length() - position);
      pending.getChars(position, position + count, into, offset);
      position += count;
      return count;
    }

    @Override
    public void close() {}
  }

  private static final class Cells extends AbstractBaseCsvCallbackHandler<List<String>> {
    private List<String> cells = new ArrayList<>();

    @Override
    protected void handleBegin(long line) {
      cells = new ArrayList<>();
    }

    @Override
    protected void handleField(int index, char[] text, int offset, int length, boolean quoted) {
      // One cell past the limit is enough to have the row refused.
      if (index <= ReadLimits.COLUMNS) {
        String cell = new String(text, offset, length);
        cells.add(quoted ? cell : Text.trim(cell));
      }
    }

    @Override
    protected List<String> buildRecord() {
      return cells;
    }
  }
}
