package dev.roundcut.formats.input;

import dev.roundcut.formats.layout.Crs;
import dev.roundcut.formats.text.AxisNames;
import dev.roundcut.v1.Center;
import dev.roundcut.v1.Instance;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** An instance, and what ties it back to the user's files. Rows and sites count from 0. */
public final class Input {
  private final Instance instance;
  private final NamedRows clients;
  private final NamedRows sites;
  private final NamedRows existing;
  private final NamedRows nodes;
  private final @Nullable CoordinateSystem system;
  private final PositionAxes positionAxes;
  private final FieldPlaces places;
  private final OptionalInt suggestedK;
  private final String description;
  private final OtherFiles others;

  Input(
      InputBuilder parts,
      @Nullable CoordinateSystem system,
      PositionAxes positionAxes,
      OptionalInt suggestedK) {
    this.instance = parts.instance().build();
    this.clients = parts.clients();
    this.sites = parts.sites();
    this.existing = parts.existing();
    this.nodes = parts.nodes();
    this.places = parts.places();
    this.description = parts.description();
    this.others = parts.others();
    this.system = system;
    this.positionAxes = positionAxes;
    this.suggestedK = suggestedK;
  }

  public Instance instance() {
    return instance;
  }

  /** One line on what was read: how many clients and sites, which columns, which distance. */
  public String description() {
    return description;
  }

  /** Which of two coordinates runs north and which east, if the metric or their names say. */
  public Optional<AxisNames> axes() {
    return Optional.ofNullable(positionAxes.axes());
  }

  /** The name of the coordinate reference system that the input declares. */
  public Optional<String> crs() {
    return Optional.ofNullable(positionAxes.crs()).map(Crs::name);
  }

  /** A name for each coordinate of a position; none if no file gives positions. */
  public List<String> positionNames() {
    return positionAxes.names();
  }

  /** The rows of a result. */
  public NamedRows clients() {
    return clients;
  }

  /** What a centre's site counts: the listed sites, else the clients. */
  public NamedRows sites() {
    return sites;
  }

  /** Whether the sites are a list of their own, and not the clients. */
  public boolean listsSites() {
    return sites != clients;
  }

  /** The centres that are open already, in the order in which they lead a result's centres. */
  public NamedRows existing() {
    return existing;
  }

  /** The nodes of a graph; none in any other space. */
  NamedRows nodes() {
    return nodes;
  }

  /** The name of a result's centre: its site's, or that which its row of --existing has. */
  public Optional<String> centerId(int index, Center center) {
    if (center.hasSite()) {
      return Optional.of(sites.id(center.getSite()));
    }
    boolean named = center.getExisting() && existing().isNamed();
    return named ? Optional.of(existing().id(index)) : Optional.empty();
  }

  /** The position of a result's centre in the user's units, if it is known. */
  public Optional<double[]> centerPosition(Center center) {
    if (center.getCoordinatesCount() > 0) {
      return Optional.of(
          original(center.getCoordinatesList().stream().mapToDouble(x -> x).toArray()));
    }
    return center.hasSite() ? sites.position(center.getSite()) : Optional.empty();
  }

  /** The number of clients. */
  public int rows() {
    return clients.size();
  }

  /** The row's --id text, else the file's own label for it, else its number from 1. */
  public String id(int row) {
    return clients.id(row);
  }

  /** The name of a listed site, or of a client where there is no other list. */
  public String siteId(int site) {
    return sites.id(site);
  }

  /** A name for each coordinate; none unless the space is points. */
  public List<String> columnNames() {
    return system == null ? List.of() : system.names();
  }

  /** A position in the file's units: it undoes --standardize. */
  public double[] original(double[] coordinates) {
    CoordinateSystem scale = system;
    double[] original = coordinates.clone();
    if (scale != null) {
      Arrays.setAll(original, axis -> scale.original(axis, coordinates[axis]));
    }
    return original;
  }

  /** The number of centres that the file itself proposes. */
  public OptionalInt suggestedK() {
    return suggestedK;
  }

  /** The place in the user's terms of a request's field and row. The row is -1 if there is none. */
  public String locate(String field, int row) {
    return places.of(field, row);
  }

  /** The centres in a table, an array, a result or a proof, as this instance takes them. */
  public List<Center> readCenters(Path file) {
    return others.read(file, loader -> new CenterFile(loader, instance, sites).read(system));
  }
}
