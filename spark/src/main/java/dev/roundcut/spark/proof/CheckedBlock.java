package dev.roundcut.spark.proof;

import com.google.protobuf.InvalidProtocolBufferException;
import dev.roundcut.engine.Result;
import dev.roundcut.engine.Termination;
import dev.roundcut.engine.Verdict;
import dev.roundcut.engine.checker.InvalidProofException;
import dev.roundcut.spark.problem.Terms;
import dev.roundcut.spark.rows.Pile;
import dev.roundcut.spi.InvalidInputException;
import dev.roundcut.v1.Proof;
import dev.roundcut.wire.Proofs;
import java.io.Serializable;
import org.apache.spark.sql.Row;

/** A row of a proof data set after the engine's check. Immutable. */
final class CheckedBlock implements Serializable {
  private static final long serialVersionUID = 1;

  final int index;
  final int blocks;
  final double bound;

  /** Whether the block holds only for the exact limit on the outliers. */
  final boolean exactLimit;

  /** Why the block is refused; empty if it holds. */
  final String fault;

  /** The clients that the bound was checked for. */
  final Pile clients;

  private CheckedBlock(
      int index, int blocks, double bound, boolean exactLimit, String fault, Pile clients) {
    this.index = index;
    this.blocks = blocks;
    this.bound = bound;
    this.exactLimit = exactLimit;
    this.fault = fault;
    this.clients = clients;
  }

  /** Checks the certificate for the given terms, whatever problem the row states. */
  static CheckedBlock check(Terms terms, Row row) {
    if (row.anyNull()) {
      return refused(terms, "a row of the proof has a null");
    }
    String name = "block " + row.getInt(0) + ": ";
    try {
      Proof proof = Proof.parseFrom((byte[]) row.get(3));
      Pile clients =
          terms
              .pileOf(Proofs.problemOf(proof))
              .orElseThrow(
                  () ->
                      new InvalidProofException(
                          "its objective, parameters, space or constraints are others"));
      Result result = Proofs.resultOf(proof.getResult());
      Verdict verdict = terms.engine().verify(terms.problem(clients), result);
      if (!verdict.valid()) {
        throw new InvalidProofException(verdict.reason());
      }
      double bound = row.getDouble(2);
      if (result.termination() == Termination.INFEASIBLE || bound != result.lowerBound()) {
        throw new InvalidProofException("its certificate does not state the bound " + bound);
      }
      return new CheckedBlock(
          row.getInt(0), row.getInt(1), bound, !verdict.caveat().isEmpty(), "", clients);
    } catch (InvalidProtocolBufferException | InvalidInputException | InvalidProofException fault) {
      return refused(terms, name + fault.getMessage());
    }
  }

  /** All but the clients, for the driver. */
  CheckedBlock outline() {
    return new CheckedBlock(
        index, blocks, bound, exactLimit, fault, new Pile.Builder(clients.width()).build());
  }

  private static CheckedBlock refused(Terms terms, String fault) {
    return new CheckedBlock(0, 0, 0, false, fault, new Pile.Builder(terms.width()).build());
  }
}
