package dev.roundcut.cli.command;

/** What the process tells its caller. */
final class ExitStatus {
  static final int DONE = 0;
  static final int FAILED = 1;
  static final int BAD_INPUT = 2;
  static final int INFEASIBLE = 3;
  static final int UNDECIDED = 4;

  private ExitStatus() {}
}
