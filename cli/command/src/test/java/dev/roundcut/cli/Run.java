package dev.roundcut.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import com.google.protobuf.InvalidProtocolBufferException;
import com.google.protobuf.Message;
import com.google.protobuf.util.JsonFormat;
import dev.roundcut.cli.terminal.Terminal;
import dev.roundcut.v1.Result;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** One command, run to its end in this process with the real solver. */
record Run(int status, String out, String err) {
  /** Two pairs on a line. The best two means are 1 and 12, at a cost of 2 + 8. */
  static final String PAIRS = "name,x,y\na,0,0\nb,2,0\nc,10,0\nd,14,0\n";

  /** Runs a command line, in which a word that starts with @ is a file in the folder. */
  static Run in(Path folder, String command) {
    String[] args =
        Splitter.on(' ')
            .omitEmptyStrings()
            .splitToStream(command)
            .map(word -> word.startsWith("@") ? folder.resolve(word.substring(1)).toString() : word)
            .toArray(String[]::new);
    var out = new ByteArrayOutputStream();
    var err = new ByteArrayOutputStream();
    var terminal =
        new Terminal(new PrintStream(out, true, UTF_8), new PrintStream(err, true, UTF_8), false);
    int status = Main.run(terminal, args);
    assertThat(err.toString(UTF_8)).doesNotContain("\tat ", "internal failure");
    return new Run(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  /** Saves the table as points.csv, and solves it. */
  static Run solve(Path folder, String table, String flags) throws IOException {
    Files.writeString(folder.resolve("points.csv"), table);
    return in(folder, "solve @points.csv " + flags);
  }

  /** Reads JSON with protobuf's own parser, which shares nothing with the command's writer. */
  static <B extends Message.Builder> B parse(String json, B builder)
      throws InvalidProtocolBufferException {
    JsonFormat.parser().merge(json, builder);
    return builder;
  }

  Run ending(int expected) {
    assertThat(status).as(err).isEqualTo(expected);
    return this;
  }

  /** The output with one blank between its words, wherever its lines break. */
  String words() {
    return out.replaceAll("\\s+", " ");
  }

  Result result() throws InvalidProtocolBufferException {
    return parse(out, Result.newBuilder()).build();
  }
}
