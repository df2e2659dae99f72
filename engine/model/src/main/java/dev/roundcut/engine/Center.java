package dev.roundcut.engine;

import java.util.Arrays;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** A centre: coordinates, a listed site, or both. Immutable. */
public final class Center {
  private final double[] coordinates;
  private final OptionalInt site;
  private final boolean existing;

  private Center(double[] coordinates, OptionalInt site, boolean existing) {
    this.coordinates = coordinates.clone();
    this.site = site;
    this.existing = existing;
  }

  /** A centre at coordinates. */
  public static Center at(double... coordinates) {
    return new Center(coordinates, OptionalInt.empty(), /* existing= */ false);
  }

  /** A centre at a listed site or a client, by its row from 0. The coordinates may be left out. */
  public static Center atSite(int site, double... coordinates) {
    return new Center(coordinates, OptionalInt.of(site), /* existing= */ false);
  }

  /** This centre, marked as one that was open already. */
  public Center asExisting() {
    return new Center(coordinates, site, /* existing= */ true);
  }

  /** Whether it is one of the instance's existing centres. */
  public boolean isExisting() {
    return existing;
  }

  /** A copy of the coordinates; empty unless the space is points. */
  public double[] coordinates() {
    return coordinates.clone();
  }

  /** The row of the site; among coordinates, empty unless it is new and at a listed site. */
  public OptionalInt site() {
    return site;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Center that
        && existing == that.existing
        && site.equals(that.site)
        && Arrays.equals(coordinates, that.coordinates);
  }

  @Override
  public int hashCode() {
    return 31 * site.hashCode() + Arrays.hashCode(coordinates);
  }

  @Override
  public String toString() {
    return (existing ? "existing " : "")
        + (site.isPresent() ? "site " + site.getAsInt() + " " : "")
        + Arrays.toString(coordinates);
  }
}
