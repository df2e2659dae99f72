package dev.roundcut.cli.terminal;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Standard output for results, and standard error for all else. Thread-safe. */
public final class Terminal {
  private static final int WIDTH = 100;
  private static final String ERASE_LINE = "\r\033[K";

  private final PrintStream out;
  private final PrintStream err;
  private final boolean live;
  private boolean showsStatus;

  /** A live line that closing removes. */
  public interface Status extends AutoCloseable {
    @Override
    void close();
  }

  /** A terminal on these streams; {@code live} if standard error can redraw a line. */
  public Terminal(PrintStream out, PrintStream err, boolean live) {
    this.out = out;
    this.err = err;
    this.live = live;
  }

  /** The streams of this process. */
  public static Terminal ofProcess() {
    return new Terminal(open(FileDescriptor.out), open(FileDescriptor.err), isErrorLive());
  }

  /** Java cannot tell if standard error is a terminal. The start script can, and so can Linux. */
  private static boolean isErrorLive() {
    String told = System.getProperty("roundcut.terminal");
    if (told != null) {
      return Boolean.parseBoolean(told);
    }
    try {
      return Files.readSymbolicLink(Path.of("/proc/self/fd/2"))
              .toString()
              .matches("/dev/(pts|tty).*")
          && !System.getenv().getOrDefault("TERM", "dumb").equals("dumb");
    } catch (IOException notLinux) {
      return false;
    }
  }

  /** The text with every character that could steer a terminal replaced by a visible one. */
  public static String harmless(String text) {
    StringBuilder shown = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      boolean breaksOrReorders = (c >= 0x2028 && c <= 0x202e) || (c >= 0x2066 && c <= 0x2069);
      if (c == '\n' || c == '\r' || c == '\t') {
        shown.append(' ');
      } else {
        shown.append(Character.isISOControl(c) || breaksOrReorders ? '\ufffd' : c);
      }
    }
    return shown.toString();
  }

  /** A paragraph made harmless and broken at blanks, with the indent before each line. */
  public static List<String> wrap(String indent, String paragraph) {
    List<String> lines = new ArrayList<>();
    String rest = harmless(paragraph).strip();
    int room = WIDTH - indent.length();
    while (rest.length() > room && rest.lastIndexOf(' ', room) > 0) {
      int blank = rest.lastIndexOf(' ', room);
      lines.add(indent + rest.substring(0, blank));
      rest = rest.substring(blank + 1);
    }
    lines.add(indent + rest);
    return lines;
  }

  /** Standard output, for bytes that a program will read. */
  public PrintStream out() {
    return out;
  }

  /** Standard error, for text that is known to be harmless. */
  public PrintStream err() {
    return err;
  }

  /** A terminal that prints its results on this one's standard error. */
  public Terminal onStandardError() {
    return new Terminal(err, err, false);
  }

  /** Prints a line of results. */
  public synchronized void print(String line) {
    clearStatus();
    out.println(harmless(line));
    out.flush();
  }

  /** Prints a paragraph of results. */
  public void printWrapped(String paragraph) {
    wrap("", paragraph).forEach(this::print);
  }

  /** Prints a line on standard error. */
  public synchronized void note(String line) {
    clearStatus();
    err.println(harmless(line));
    err.flush();
  }

  /** Replaces the live line, if there can be one. A line too long for the window is cut off. */
  synchronized void showStatus(String line) {
    if (live) {
      err.print(ERASE_LINE + "\033[?7l" + harmless(line) + "\033[?7h");
      err.flush();
      showsStatus = true;
    }
  }

  /** Shows what the command is busy with, until that is closed. */
  public Status during(String activity) {
    showStatus(activity + "...");
    return this::clearStatus;
  }

  /** Removes the live line. */
  synchronized void clearStatus() {
    if (showsStatus) {
      err.print(ERASE_LINE);
      err.flush();
      showsStatus = false;
    }
  }

  /** Whether a live line is shown at all. */
  boolean isLive() {
    return live;
  }

  /** A reader such as head(1) may leave early. That is no failure, unlike a full disk. */
  private static PrintStream open(FileDescriptor stream) {
    FileOutputStream patient =
        new FileOutputStream(stream) {
          @Override
          public void write(byte[] bytes, int offset, int length) throws IOException {
            try {
              super.write(bytes, offset, length);
            } catch (IOException e) {
              if (!"Broken pipe".equals(e.getMessage())) {
                throw e;
              }
            }
          }
        };
    return new PrintStream(new BufferedOutputStream(patient), false, StandardCharsets.UTF_8);
  }
}
