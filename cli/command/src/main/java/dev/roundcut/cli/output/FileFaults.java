package dev.roundcut.cli.output;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;

/** Words for a failed file operation. Java's own message is often the path alone. */
public final class FileFaults {
  private FileFaults() {}

  /** The cause, without the path. */
  public static String describe(IOException fault) {
    if (fault instanceof NoSuchFileException) {
      return "no such file";
    }
    if (fault instanceof AccessDeniedException) {
      return "permission denied";
    }
    String cause = fault instanceof FileSystemException f ? f.getReason() : fault.getMessage();
    return Objects.requireNonNullElse(cause, fault.getClass().getSimpleName());
  }
}
