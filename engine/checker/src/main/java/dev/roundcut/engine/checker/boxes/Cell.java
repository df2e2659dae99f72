package dev.roundcut.engine.checker.boxes;

import dev.roundcut.engine.Metric;
import dev.roundcut.engine.checker.ClientPrices;
import dev.roundcut.engine.checker.UnitCost;
import dev.roundcut.engine.model.Geometry;
import java.util.Arrays;

/**
 * A region of the space, with the clients that could pay a centre in it. Immutable. The solver
 * grows its tree of boxes from these cells, and the checker walks that tree again.
 */
public abstract sealed class Cell permits SquareCell, TangentCell {
  /** No tree is deeper. */
  public static final int DEEPEST = 400;

  /**
   * What a cell's centres earn.
   *
   * @param ceiling no centre in the cell earns more, up to the allowance of {@link ClientPrices}
   * @param sample about what its middle earns
   */
  public record Revenue(double ceiling, double sample) {}

  /** A list of more clients is cut to size once it is half empty, to bound a tree's memory. */
  private static final int LONG_LIST = 4096;

  /** The work of a cell without clients, counted in clients. */
  private static final long FIXED_WORK = 16;

  final BoxFrame frame;
  final Region region;

  /** Where each client that is still to be looked at starts in the frame's records. */
  final int[] clients;

  final int count;

  Cell(BoxFrame frame, Region region, int[] clients, int count) {
    this.frame = frame;
    this.region = region;
    this.clients =
        count < clients.length / 2 && count > LONG_LIST ? Arrays.copyOf(clients, count) : clients;
    this.count = count;
  }

  /**
   * The cell that holds a centre of the highest revenue: the whole sphere, or the box around the
   * paying clients, since moving a centre into that box brings it nearer to all of them.
   *
   * @param points the embedded coordinates of the clients
   * @param axes the axes that the boxes follow; empty for the instance's own
   */
  public static Cell root(Geometry geometry, double[] points, ClientPrices prices, double[] axes) {
    BoxFrame frame = new BoxFrame(geometry, points, prices, axes);
    int[] all = new int[frame.count];
    Arrays.setAll(all, i -> i * frame.stride);
    UnitCost unitCost = prices.unitCost();
    if (geometry.isSphere()) {
      return new TangentCell(
          frame, SphericalPatch.whole(), all, all.length, CostMinorant.of(unitCost, frame, true));
    }
    Box box = new Box(geometry.metric(), frame.low, frame.high);
    boolean squares =
        geometry.metric() == Metric.EUCLIDEAN
            && unitCost.curve().power() == 2
            && !unitCost.service().hasRadii();
    return squares
        ? new SquareCell(frame, box, all, all.length, new double[frame.width + 2])
        : new TangentCell(frame, box, all, all.length, CostMinorant.of(unitCost, frame, false));
  }

  /** One half of this cell. */
  public abstract Cell half(int axis, boolean upper);

  /** Bounds the revenue. The error shrinks with the square of the cell's size. */
  public abstract Revenue revenue();

  /** The axis along which the cell is longest. */
  public final int widestAxis() {
    return region.widestAxis();
  }

  /** The middle, as an embedded point of the instance. */
  public final double[] middle() {
    return frame.restore(region.middle());
  }

  /** About how far the cell reaches from its middle, as a distance. */
  public final double radius() {
    return region instanceof SphericalPatch ? region.radius() * Geometry.EARTH : region.radius();
  }

  /** The work of one {@link #half} or {@link #revenue}. */
  public final long work() {
    return (count + FIXED_WORK) * (1 + frame.width / 2);
  }
}
