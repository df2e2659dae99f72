package dev.roundcut.cli.connect;

import dev.roundcut.v1.Call;
import dev.roundcut.v1.Points;
import dev.roundcut.v1.SolveRequest;
import java.util.List;
import java.util.Random;
import picocli.CommandLine;

/** Connections and calls for tests. */
public final class ClientFixtures {
  private ClientFixtures() {}

  /** The connection that these flags ask for. */
  public static Connection open(String... flags) {
    return CommandLine.populateCommand(new ConnectionOptions(), flags).open();
  }

  /** A solve that runs until something ends it, given enough rows. It reports progress at once. */
  public static Call endless(int rows) {
    SolveRequest.Builder request = SolveRequest.newBuilder();
    request.getProblemBuilder().setObjective("k-median").putParameters("k", "150");
    Points.Builder points = request.getProblemBuilder().getInstanceBuilder().getPointsBuilder();
    new Random(1).doubles(4L * rows).forEach(points.setDimension(4)::addCoordinates);
    request.getOptionsBuilder().setGap(0).setThreads(1).getTimeLimitBuilder().setSeconds(500);
    request.getOptionsBuilder().addStartBuilder().addAllCoordinates(List.of(0.0, 0.0, 0.0, 0.0));
    return Call.newBuilder().setSolve(request).build();
  }
}
