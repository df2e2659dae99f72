package dev.roundcut.engine;

import java.util.Arrays;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** A centre: coordinates, a listed site, or both. Immutable. */
public final class Center {
  private final double[] coordinates;
  private final OptionalInt site;

  private Center(double[] coordinates, OptionalInt site) {
    this.coordinates = coordinates.clone();
    this.site = site;
  }

  /** A centre at coordinates. */
  public static Center at(double... coordinates) {
    return new Center(coordinates, OptionalInt.empty());
  }

  /** A centre at a listed site or a client, by its row from 0. The coordinates may be left out. */
  public static Center atSite(int site, double... coordinates) {
    return new Center(coordinates, OptionalInt.of(site));
  }

  /** A copy of the coordinates; empty for a matrix. */
  public double[] coordinates() {
    return coordinates.clone();
  }

  /** The row of the site; empty when centres open anywhere among coordinates. */
  public OptionalInt site() {
    return site;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Center that
        && site.equals(that.site)
        && Arrays.equals(coordinates, that.coordinates);
  }

  @Override
  public int hashCode() {
    return 31 * site.hashCode() + Arrays.hashCode(coordinates);
  }

  @Override
  public String toString() {
    return (site.isPresent() ? "site " + site.getAsInt() + " " : "") + Arrays.toString(coordinates);
  }
}
