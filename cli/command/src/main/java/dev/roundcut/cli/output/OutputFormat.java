package dev.roundcut.cli.output;

import dev.roundcut.cli.answer.Answer;
import dev.roundcut.cli.json.MessageWriter;
import dev.roundcut.cli.report.Report;
import dev.roundcut.v1.Center;
import dev.roundcut.v1.Proof;
import dev.roundcut.v1.Result;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Locale;

/** The kinds of file that an answer can be written as. */
enum OutputFormat {
  PROOF,
  LABELS,
  GEOJSON,
  REPORT;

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
    Result.Builder result = answer.result().toBuilder().clearCertificateKind();
    int version = Math.max(1, result.getCertificate().getFormatVersion());
    if (version == 1) {
      // Checkers of format 1 refuse a field that they do not know.
      result.getCentersBuilderList().forEach(Center.Builder::clearLoad);
    }
    return Proof.newBuilder()
        .setFormatVersion(version)
        .setProblem(answer.problem())
        .setResult(result)
        .build();
  }
}
