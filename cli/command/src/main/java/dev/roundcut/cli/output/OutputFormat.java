package dev.roundcut.cli.output;

import dev.roundcut.cli.answer.Answer;
import dev.roundcut.cli.json.MessageWriter;
import dev.roundcut.cli.report.Report;
import dev.roundcut.v1.Proof;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Locale;

/** The kinds of file that an answer can be written as. */
enum OutputFormat {
  PROOF,
  LABELS,
  GEOJSON,
  REPORT;

  private static final int PROOF_VERSION = 1;

  String flag() {
    return "--" + name().toLowerCase(Locale.ROOT);
  }

  void write(Answer answer, OutputStream out) throws IOException {
    switch (this) {
      case PROOF -> MessageWriter.writeLine(proofOf(answer), out);
      case LABELS -> Labels.write(answer, out);
      case GEOJSON -> GeoJsonWriter.write(answer, out);
      case REPORT -> Report.write(answer, out);
    }
  }

  private static Proof proofOf(Answer answer) {
    return Proof.newBuilder()
        .setFormatVersion(PROOF_VERSION)
        .setProblem(answer.problem())
        // Checkers of format 1 refuse a field that they do not know.
        .setResult(answer.result().toBuilder().clearCertificateKind())
        .build();
  }
}
