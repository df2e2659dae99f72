package dev.roundcut.cli.report;

import dev.roundcut.cli.answer.FigureTable;
import dev.roundcut.cli.answer.FigureTable.FigureColumn;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** A table of the page, whose columns hold text, numbers or bars. Cells are made on demand. */
final class HtmlTable {
  static final int MOST_ROWS = 1000;

  /** A bar in each row: its style, and its length in any unit. */
  record Bar(String style, IntToDoubleFunction length) {}

  private record Column(String heading, String style, IntFunction<String> cells, List<Bar> bars) {}

  private final String id;
  private final int rows;
  private final List<Column> columns = new ArrayList<>();
  private Optional<IntFunction<String>> colours = Optional.empty();

  HtmlTable(String id, int rows) {
    this.id = id;
    this.rows = rows;
  }

  /** The first rows of a table of figures. */
  static HtmlTable of(String id, FigureTable figures) {
    HtmlTable table = new HtmlTable(id, Math.min(figures.rows(), MOST_ROWS));
    for (FigureColumn column : figures.columns()) {
      table.add(column.heading(), column.isText() ? "text" : "number", column.cells(), List.of());
    }
    return table;
  }

  HtmlTable text(String heading, IntFunction<String> cells) {
    return add(heading, "text", cells, List.of());
  }

  HtmlTable numbers(String heading, IntFunction<String> cells) {
    return add(heading, "number", cells, List.of());
  }

  /** A column of bars on one scale, the longest of which fills its cell. */
  HtmlTable bars(List<Bar> bars) {
    return add("", "bars", row -> "", bars);
  }

  /** Gives each row a swatch, and its bars the same colour. */
  HtmlTable coloured(IntFunction<String> colourOfRow) {
    colours = Optional.of(colourOfRow);
    return this;
  }

  void write(Markup page) {
    page.open("div", "class", "wide").open("table", "id", id).open("thead").open("tr");
    columns.forEach(column -> page.element("th", column.heading(), "class", column.style()));
    page.close("tr").close("thead").open("tbody");
    double longest =
        columns.stream()
            .flatMap(column -> column.bars().stream())
            .flatMapToDouble(bar -> IntStream.range(0, rows).mapToDouble(bar.length()))
            .reduce(Double.MIN_NORMAL, Math::max);
    for (int row = 0; row < rows; row++) {
      if (colours.isPresent()) {
        page.open("tr", "style", "--swatch:" + colours.get().apply(row));
      } else {
        page.open("tr");
      }
      for (Column column : columns) {
        page.open("td", "class", column.style()).text(column.cells().apply(row));
        for (Bar bar : column.bars()) {
          String width = Markup.pixels(100 * (bar.length().applyAsDouble(row) / longest));
          page.shape("div", "class", "bar " + bar.style(), "style", "width:" + width + "%");
        }
        page.close("td");
      }
      page.close("tr");
    }
    page.close("tbody").close("table").close("div");
  }

  private HtmlTable add(String heading, String style, IntFunction<String> cells, List<Bar> bars) {
    columns.add(new Column(heading, style, cells, bars));
    return this;
  }
}
