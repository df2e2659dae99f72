package dev.roundcut.wire;

import dev.roundcut.engine.Problem;
import dev.roundcut.engine.Result;
import dev.roundcut.spi.InvalidInputException;
import dev.roundcut.v1.Proof;
import dev.roundcut.wire.mapping.ProblemMapping;
import dev.roundcut.wire.mapping.ProofFormats;
import dev.roundcut.wire.mapping.ResultMapping;

/**
 * Turns results into messages that can be stored or sent, and back, without changing a bit of any
 * number. What is read back is only a claim until {@code Roundcut.verify} accepts it.
 *
 * <pre>{@code
 * Files.write(file, Proofs.toMessage(problem, result).toByteArray());
 * Proof proof = Proof.parseFrom(Files.readAllBytes(file));
 * Verdict verdict = roundcut.verify(Proofs.problemOf(proof), Proofs.resultOf(proof.getResult()));
 * }</pre>
 */
public final class Proofs {
  private Proofs() {}

  /** All that a verifier needs. */
  public static Proof toMessage(Problem problem, Result result) {
    dev.roundcut.v1.Result message = toMessage(result);
    return Proof.newBuilder()
        .setFormatVersion(Math.max(1, message.getCertificate().getFormatVersion()))
        .setProblem(ProblemMapping.write(problem))
        .setResult(message)
        .build();
  }

  /** A result with its certificate, for a caller who keeps the problem elsewhere. */
  public static dev.roundcut.v1.Result toMessage(Result result) {
    var message = ResultMapping.write(result, /* withCertificate= */ true).toBuilder();
    if (!message.getCertificate().hasFormatVersion()) {
      // Checkers of format 1 refuse a field that they do not know.
      message.getCentersBuilderList().forEach(dev.roundcut.v1.Center.Builder::clearLoad);
    }
    return message.clearCertificateKind().build();
  }

  /**
   * The problem of a proof.
   *
   * @throws InvalidInputException if it is malformed, or the proof's format is unknown
   */
  public static Problem problemOf(Proof proof) {
    ProofFormats.requireKnown(proof.getFormatVersion(), "format_version");
    return ProblemMapping.read(proof.getProblem());
  }

  /**
   * The result that a message claims.
   *
   * @throws InvalidInputException if it or its certificate is malformed, or of an unknown kind
   */
  public static Result resultOf(dev.roundcut.v1.Result message) {
    return ResultMapping.read(message);
  }
}
