package dev.roundcut.formats.input;

import dev.roundcut.formats.BadInputException;
import dev.roundcut.formats.layout.ColumnChoices;
import dev.roundcut.formats.text.Encoding;
import dev.roundcut.formats.text.Source;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Opens the files of --clients, --sites, --existing and --start. They may have been saved in
 * another way than the input, so --decimal and --encoding count only where such a file leaves the
 * matter open.
 */
final class OtherFiles {
  private final ReadOptions options;
  private final Consumer<String> notes;
  private boolean standardInputTaken;

  OtherFiles(Path input, ReadOptions options, Consumer<String> notes) {
    this.options = options;
    this.notes = notes;
    this.standardInputTaken = input.equals(Source.STANDARD_INPUT);
  }

  <T> T read(Path file, Function<FileLoader, T> reader) {
    if (file.equals(Source.STANDARD_INPUT) && standardInputTaken) {
      throw new BadInputException("standard input can be only one of the files; name the other");
    }
    standardInputTaken |= file.equals(Source.STANDARD_INPUT);
    try {
      Source source = new Source(file, Encoding.utf8Or(options.encoding()), notes);
      ReadOptions own =
          new ReadOptions(
              null,
              ColumnChoices.NONE,
              options.space(),
              options.siting(),
              options.table().forOtherFile(),
              null,
              null,
              null);
      return withinMemory(source, () -> reader.apply(new FileLoader(source, own, false)));
    } catch (BadInputException e) {
      String message = String.valueOf(e.getMessage());
      if (!message.matches("(?s).*--(skip |keep|header|delimiter|columns|format|sheet).*")) {
        throw e;
      }
      throw new BadInputException(message + " (those flags are for the input: edit this file)");
    }
  }

  /** Turns a lack of memory into advice. What was read so far is garbage by then. */
  static <T> T withinMemory(Source source, Supplier<T> reader) {
    try {
      return reader.get();
    } catch (OutOfMemoryError e) {
      throw source.fault(
          ("it does not fit in the %s MB that Java may use; raise that, as by JAVA_OPTS=-Xmx8g"
                  + " (with java -jar, put that option before -jar)")
              .formatted(Runtime.getRuntime().maxMemory() >> 20));
    }
  }
}
