package dev.roundcut.benchmarks;

import dev.roundcut.engine.checker.ClientPrices;
import dev.roundcut.engine.checker.UnitCost;
import dev.roundcut.engine.checker.boxes.Cell;
import dev.roundcut.engine.model.CoordinateSpace;
import dev.roundcut.engine.model.ValidatedProblem;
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
    ValidatedProblem statement = Cube.statement(objective, 2);
    CoordinateSpace clients = statement.coordinates();
    double[] prices = new double[clients.size()];
    Arrays.fill(prices, statement.curve().at(REACH));
    UnitCost tariff = new UnitCost(statement, 0);
    ClientPrices bids = new ClientPrices(tariff, clients.weights(), prices, 2);
    root = Cell.root(clients.geometry(), clients.points(), bids, new double[0]);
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
