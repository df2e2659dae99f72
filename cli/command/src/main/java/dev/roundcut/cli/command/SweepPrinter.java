package dev.roundcut.cli.command;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.roundcut.cli.answer.Answer;
import dev.roundcut.cli.answer.Sweep;
import dev.roundcut.cli.json.Json;
import dev.roundcut.cli.json.MessageWriter;
import dev.roundcut.cli.output.SummaryPrinter;
import dev.roundcut.cli.terminal.Terminal;
import java.io.IOException;

/**
 * Prints a sweep, as a table or as one JSON document. Closing it prints all that was solved, even
 * if a later k has failed.
 */
final class SweepPrinter implements AutoCloseable {
  private final Sweep sweep = new Sweep();
  private final Terminal terminal;
  private final boolean asJson;
  private final JsonGenerator json;

  SweepPrinter(Terminal terminal, boolean asJson) throws IOException {
    this.terminal = terminal;
    this.asJson = asJson;
    this.json = Json.generator(terminal.out());
  }

  Sweep sweep() {
    return sweep;
  }

  void add(int k, Answer answer) throws IOException {
    if (asJson) {
      if (sweep.steps().isEmpty()) {
        json.writeStartObject();
        json.writeArrayFieldStart("sweep");
      }
      json.writeStartObject();
      json.writeNumberField("k", k);
      json.writeFieldName("result");
      MessageWriter.write(answer.printedResult(), json);
      json.writeEndObject();
      json.writeRaw('\n');
      json.flush();
    }
    sweep.add(k, answer);
  }

  @Override
  public void close() throws IOException {
    if (sweep.steps().isEmpty()) {
      return;
    }
    if (asJson) {
      json.writeEndArray();
      json.writeEndObject();
      json.writeRaw('\n');
      json.close();
    } else {
      SummaryPrinter.print(sweep, terminal);
    }
  }
}
