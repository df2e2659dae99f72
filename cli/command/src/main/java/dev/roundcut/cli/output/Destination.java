package dev.roundcut.cli.output;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;

/**
 * A file that is written whole or not at all: beside its place first, and then moved there. Devices
 * and pipes cannot be replaced, and are written directly.
 */
final class Destination {
  private static final int BUFFER_BYTES = 1 << 16;
  private static final int MOST_LINKS = 40;

  /** What goes into a file. */
  @FunctionalInterface
  interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private final Path path;
  private final boolean replaceable;

  private Destination(Path path, boolean replaceable) {
    this.path = path;
    this.replaceable = replaceable;
  }

  /** The destination at this path, after a trial that it can be written. */
  static Destination at(Path given) throws IOException {
    if (Files.isDirectory(given)) {
      throw new IOException("it is a folder; name a file in it");
    }
    if (Files.exists(given) && !Files.isWritable(given)) {
      throw new IOException("it is read-only");
    }
    if (Files.exists(given) && (!Files.isRegularFile(given) || isOpenStream(given))) {
      return new Destination(given, false);
    }
    Destination destination = new Destination(followLinks(given.toAbsolutePath()), true);
    try {
      Files.size(destination.path);
    } catch (NoSuchFileException e) {
      // A new file is fine. A name that the file system refuses throws otherwise.
    }
    Files.delete(Files.createFile(destination.draftPath()));
    return destination;
  }

  /** Whether writing here would replace the other file. */
  boolean replaces(Path other) throws IOException {
    return replaceable
        && (path.equals(other)
            || (Files.exists(path) && Files.exists(other) && Files.isSameFile(path, other)));
  }

  Path path() {
    return path;
  }

  void write(Content content) throws IOException {
    if (!replaceable) {
      try (OutputStream out =
          new BufferedOutputStream(
              Files.newOutputStream(path, StandardOpenOption.APPEND), BUFFER_BYTES)) {
        content.writeTo(out);
      }
      return;
    }
    Path draft = draftPath();
    draft.toFile().deleteOnExit();
    try {
      try (FileChannel file =
          FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
        keepPermissions(draft);
        OutputStream out = new BufferedOutputStream(Channels.newOutputStream(file), BUFFER_BYTES);
        content.writeTo(out);
        out.flush();
        file.force(false);
      }
      Files.move(draft, path, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  /** A name such as /dev/stderr may lead to a regular file, which the shell holds open. */
  private static boolean isOpenStream(Path path) {
    return path.toString().matches("/dev/(stderr|fd/\\d+)");
  }

  private void keepPermissions(Path draft) throws IOException {
    PosixFileAttributeView old = Files.getFileAttributeView(path, PosixFileAttributeView.class);
    if (old != null && Files.exists(path)) {
      Files.setPosixFilePermissions(draft, old.readAttributes().permissions());
    }
  }

  private Path draftPath() {
    return path.resolveSibling(
        ".roundcut-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
  }

  /** Unlike {@link Path#toRealPath}, this follows a link to a file that does not exist yet. */
  private static Path followLinks(Path start) throws IOException {
    Path path = start;
    for (int links = 0; Files.isSymbolicLink(path); links++) {
      if (links == MOST_LINKS) {
        throw new IOException("its symbolic links form a loop");
      }
      path = path.resolveSibling(Files.readSymbolicLink(path));
    }
    Path folder = path.getParent();
    if (folder == null || !Files.isDirectory(folder)) {
      throw new IOException("the folder " + folder + " does not exist; create it first");
    }
    return folder.toRealPath().resolve(path.getFileName());
  }
}
