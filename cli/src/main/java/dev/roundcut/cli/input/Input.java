package dev.roundcut.cli.input;

import dev.roundcut.v1.Center;
import dev.roundcut.v1.Instance;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;

/** An instance, and what ties it back to the user's file. Rows and sites count from 0. */
public final class Input {
  private final Instance instance;
  private final List<String> names;

  Input(Instance instance, List<String> names) {
    this.instance = instance;
    this.names = names;
  }

  public Instance instance() {
    return instance;
  }

  public int rows() {
    return instance.getPoints().getCoordinatesCount() / names.size();
  }

  public String id(int row) {
    return Integer.toString(row + 1);
  }

  public String siteId(int site) {
    return id(site);
  }

  public List<String> columnNames() {
    return names;
  }

  public double[] original(double[] coordinates) {
    return coordinates.clone();
  }

  public OptionalInt suggestedK() {
    return OptionalInt.empty();
  }

  public String locate(String field, int row) {
    return field + ", row " + (row + 1);
  }

  public List<Center> readCenters(Path file) {
    List<String[]> rows = InputOptions.cells(file);
    List<Center> centers = new ArrayList<>();
    for (String[] row : rows.subList(1, rows.size())) {
      centers.add(
          Center.newBuilder()
              .addAllCoordinates(Arrays.stream(row).map(Double::valueOf).toList())
              .build());
    }
    return centers;
  }
}
