package dev.roundcut.cli.terminal;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;

/** Standard output for results, and standard error for all else. Thread-safe. */
public final class Terminal {
  private static final int WIDTH = 100;
  private static final String ERASE_LINE = "\r\033[K";

  private final PrintStream out;
  private final PrintStream err;
  private final boolean live;
  private boolean showsStatus;

  /** A terminal on these streams; {@code live} if standard error can redraw a line. */
  public Terminal(PrintStream out, PrintStream err, boolean live) {
    this.out = out;
    this.err = err;
    this.live = live;
  }

  /** The streams of this process. Java cannot tell if standard error is live; the script can. */
  public static Terminal ofProcess() {
    return new Terminal(
        open(FileDescriptor.out),
        open(FileDescriptor.err),
        Boolean.getBoolean("roundcut.terminal"));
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

  /** Standard output, for bytes that a program will read. */
  public PrintStream out() {
    return out;
  }

  /** Standard error, for text that is known to be harmless. */
  public PrintStream err() {
    return err;
  }

  /** Prints a line of results. */
  public synchronized void print(String line) {
    clearStatus();
    out.println(harmless(line));
    out.flush();
  }

  /** Prints a paragraph of results, broken at blanks, with the indent before each line. */
  public void printWrapped(String indent, String paragraph) {
    String rest = harmless(paragraph).strip();
    int room = WIDTH - indent.length();
    while (rest.length() > room && rest.lastIndexOf(' ', room) > 0) {
      int blank = rest.lastIndexOf(' ', room);
      print(indent + rest.substring(0, blank));
      rest = rest.substring(blank + 1);
    }
    print(indent + rest);
  }

  /** Prints a line on standard error. */
  public synchronized void note(String line) {
    clearStatus();
    err.println(harmless(line));
    err.flush();
  }

  /** Replaces the live line, if there can be one. A line too long for the window is cut off. */
  public synchronized void showStatus(String line) {
    if (live) {
      err.print(ERASE_LINE + "\033[?7l" + harmless(line) + "\033[?7h");
      err.flush();
      showsStatus = true;
    }
  }

  /** Removes the live line. */
  public synchronized void clearStatus() {
    if (showsStatus) {
      err.print(ERASE_LINE);
      err.flush();
      showsStatus = false;
    }
  }

  /** Whether a live line is shown at all. */
  public boolean isLive() {
    return live;
  }

  private static PrintStream open(FileDescriptor stream) {
    return new PrintStream(
        new BufferedOutputStream(new FileOutputStream(stream)), false, StandardCharsets.UTF_8);
  }
}
