package dev.roundcut.benchmarks;

import dev.roundcut.engine.check.Bids;
import dev.roundcut.engine.check.Cell;
import dev.roundcut.engine.check.Tariff;
import dev.roundcut.engine.instance.ClientSet;
import dev.roundcut.engine.instance.Statement;
import java.util.Arrays;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** The ceilings on the revenue of all the boxes of a planar tree, as the checker walks it. */
@SuppressWarnings("NullAway.Init") // JMH sets the parameters, and calls prepare.
public class BoxCeiling extends Kernel {
  private static final int DEPTH = 10;

  /** About the distance between neighbouring centres. */
  private static final double REACH = 1 / Math.sqrt(Cube.CENTERS);

  @Param({"k-means", "k-median"})
  public String objective;

  private Cell root;

  @Setup
  public void prepare() {
    Statement statement = Cube.statement(objective, 2);
    ClientSet clients = statement.clients();
    double[] prices = new double[clients.size()];
    Arrays.fill(prices, statement.curve().at(REACH));
    Tariff tariff = new Tariff(statement.goal(), statement.curve(), 0);
    Bids bids = new Bids(tariff, clients.weights(), prices, 2);
    root = Cell.root(clients.ruler(), clients.points(), bids, new double[0]);
  }

  @Benchmark
  public double tree() {
    return peak(root, DEPTH);
  }

  private static double peak(Cell cell, int depth) {
    if (depth == 0) {
      return cell.revenue().ceiling();
    }
    int axis = cell.widestAxis();
    return Math.max(
        peak(cell.half(axis, false), depth - 1), peak(cell.half(axis, true), depth - 1));
  }
}
