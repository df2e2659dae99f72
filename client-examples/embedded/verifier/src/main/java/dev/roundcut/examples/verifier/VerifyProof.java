package dev.roundcut.examples.verifier;

import com.google.protobuf.util.JsonFormat;
import dev.roundcut.engine.Problem;
import dev.roundcut.engine.Result;
import dev.roundcut.engine.Verdict;
import dev.roundcut.engine.Verifier;
import dev.roundcut.v1.Proof;
import dev.roundcut.wire.Proofs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Verifies a stored proof, with neither the solver nor OR-Tools on the class path. */
public final class VerifyProof {
  private VerifyProof() {}

  /** Takes a file that {@code --proof} wrote. Ends with status 1 if the proof is refused. */
  public static void main(String[] args) throws IOException {
    if (args.length != 1) {
      System.err.println("usage: VerifyProof PROOF.json");
      System.exit(2);
    }
    Proof.Builder proof = Proof.newBuilder();
    JsonFormat.parser().merge(Files.readString(Path.of(args[0])), proof);
    Problem problem = Proofs.problemOf(proof.build());
    Result result = Proofs.resultOf(proof.getResult());
    Verdict verdict = Verifier.create().verify(problem, result);

    if (!verdict.valid()) {
      System.out.println("refused: " + verdict.reason());
      System.exit(1);
    }
    System.out.println("accepted: cost " + verdict.cost() + ", bound " + verdict.lowerBound());
  }
}
