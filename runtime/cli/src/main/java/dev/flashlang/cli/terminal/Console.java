package dev.flashlang.cli.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.flashlang.internal.text.Text;
import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;

/**
 * The standard streams, in UTF-8. Whatever is written to them first clears the line of progress.
 */
public final class Console {
  private static final int BUFFER_SIZE = 1 << 16;

  private final InputStream in;
  private final PrintStream out;
  private final PrintStream err;
  private final ScreenSettings screen;
  private final StatusLine status;

  public Console(InputStream in, OutputStream out, OutputStream err, ScreenSettings screen) {
    this.in = in;
    this.screen = screen;
    this.err = new PrintStream(err, true, UTF_8);
    this.status = new StatusLine(this.err, screen.columns());
    var buffered = new BufferedOutputStream(new Guarded(out), BUFFER_SIZE);
    this.out = new PrintStream(buffered, screen.showsTables(), UTF_8);
  }

  /** Returns the streams of this process. */
  public static Console ofProcess() {
    var console =
        new Console(
            System.in,
            new FileOutputStream(FileDescriptor.out),
            new FileOutputStream(FileDescriptor.err),
            ScreenSettings.fromProperties());
    if (console.screen.showsProgress()) {
      Runtime.getRuntime().addShutdownHook(new Thread(console.status::eraseForGood));
    }
    return console;
  }

  public ScreenSettings screen() {
    return screen;
  }

  public InputStream in() {
    return in;
  }

  /**
   * Returns standard output. Unlike a plain {@code PrintStream}, it throws {@link OutputFailure}
   * when a write fails.
   */
  public PrintStream out() {
    return out;
  }

  /** Prints a line on standard output. */
  public void println(String line) {
    out.print(line + "\n");
  }

  /** Prints a line on standard error. */
  public void note(String line) {
    synchronized (status) {
      status.erase();
      err.print(line + "\n");
    }
  }

  /** Reports something that was skipped, assumed or lost. */
  public void warn(String message) {
    note("flash: warning: " + Text.printable(withoutJavaNames(message)));
  }

  /**
   * Removes the names of {@code GraphReader}'s methods from a message. The reader names an option
   * both as a flag and as a method, and here only the flag is of use.
   */
  public static String withoutJavaNames(String message) {
    return message.replaceAll(" \\(GraphReader\\.\\w+\\)|, or with GraphReader\\.\\w+", "");
  }

  /** Starts to show an activity, if it lasts and a person is watching. */
  public ProgressDisplay progress(String activity) {
    var progress = new ProgressDisplay(Text.printable(activity), status);
    if (screen.showsProgress()) {
      progress.start();
    }
    return progress;
  }

  public void flush() {
    out.flush();
  }

  /** Flushes what came before an error, and returns whether it could. */
  public boolean flushQuietly() {
    try {
      flush();
      return true;
    } catch (OutputFailure e) {
      return false;
    }
  }

  private final class Guarded extends OutputStream {
    private final OutputStream target;

    Guarded(OutputStream target) {
      this.target = target;
    }

    @Override
    public void write(int value) {
      write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
      try {
        if (screen.showsTables() && length > 0) {
          synchronized (status) {
            status.eraseBeforeOutput(bytes[offset + length - 1] == '\n');
            target.write(bytes, offset, length);
          }
        } else {
          target.write(bytes, offset, length);
        }
      } catch (IOException e) {
        throw new OutputFailure(e, screen.isPiped());
      }
    }
  }
}
