package dev.roundcut.formats;

import static org.assertj.core.api.Assertions.assertThat;

import dev.roundcut.formats.input.Input;
import dev.roundcut.v1.Instance;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * One known problem, in every layout and dialect, comes back as that problem or is refused. The
 * problem is clients on a line, so that points, distances and roads can all state it.
 */
final class SameProblemTest extends Reading {
  private static final int ROUNDS = Integer.getInteger("layout.rounds", 6);

  /**
   * A table that states the problem.
   *
   * @param format the flags with which it must be read
   * @param evident whether it must be read without them too
   * @param sites how many of the first clients are the sites
   */
  private record Statement(
      List<String> header, List<List<Object>> rows, String format, boolean evident, int sites) {}

  private final List<Object> ids = new ArrayList<>();
  private final List<Double> places = new ArrayList<>();
  private Random random = new Random(0);
  private int size;

  @ParameterizedTest
  @EnumSource(Dialect.class)
  void theSameProblemComesBackOrARefusal(Dialect dialect) throws IOException {
    Path file = folder.resolve("in");
    for (int seed = 0; seed < ROUNDS; seed++) {
      invent(seed);
      for (Statement table : statements()) {
        if (dialect.needsNames() && (table.header.isEmpty() || table.header.contains(""))) {
          continue;
        }
        dialect.write(table.header, table.rows, file);
        String context =
            "seed %s, %s, first row %s".formatted(seed, table.header, table.rows.get(0));
        for (String flags : List.of("", table.format)) {
          try {
            check(
                options(file.toString(), flags).read(Set.of(), note -> {}),
                table,
                context + " " + flags);
          } catch (BadInputException e) {
            // A header without its corner cell may be a title, between blanks.
            boolean cornerless = dialect == Dialect.BLANKS && table.header.contains("");
            assertThat(cornerless || (flags.isEmpty() && !table.evident))
                .as("%s: %s", context, e)
                .isTrue();
            assertThat(e.getMessage()).as(context).contains("--");
          }
        }
      }
    }
  }

  /** Tables pick and order the clients and sites, whichever way the distances are written. */
  @ParameterizedTest
  @EnumSource(Dialect.class)
  void theSamePlanComesBackFromJoinedTables(Dialect dialect) throws IOException {
    for (int seed = 0; seed < ROUNDS; seed++) {
      invent(seed);
      List<Integer> clients = someRows();
      List<Integer> sites = someRows();
      List<Integer> existing = someRows().subList(0, 2);
      String tables =
          table(
                  dialect,
                  "clients",
                  List.of("orders", "id"),
                  clients,
                  i -> List.of(500.0 + i, ids.get(i)))
              + table(
                  dialect,
                  "sites",
                  List.of("id", "rent"),
                  sites,
                  i -> List.of(ids.get(i), 900.0 + i))
              + table(
                  dialect,
                  "existing",
                  List.of("id", "since"),
                  existing,
                  i -> List.of(ids.get(i), 1990.0))
              + " --weight=orders --site-cost=rent";
      List<Integer> all = Stream.concat(sites.stream(), existing.stream()).distinct().toList();
      double reach = seed % 4 == 3 ? AllDistances.NO_ROUTE : 30;
      for (Statement table : statementsWithin(reach, dialect)) {
        dialect.write(table.header, table.rows, folder.resolve("in"));
        Input input = options(folder + "/in", table.format, tables).read(Set.of(), note -> {});
        double limit = table.format.endsWith("edges") ? AllDistances.NO_ROUTE : reach;
        String context = "seed %s, %s".formatted(seed, table.header);
        Instance instance = input.instance();
        assertThat(distances(input))
            .as(context)
            .isEqualTo(
                clients.stream().flatMap(i -> all.stream().map(j -> within(limit, i, j))).toList());
        assertThat(instance.getMatrix().getValuesList())
            .as(context)
            .doesNotContain(AllDistances.NO_ROUTE);
        assertThat(instance.getWeightsList())
            .as(context)
            .isEqualTo(clients.stream().map(i -> 500.0 + i).toList());
        assertThat(instance.getConstraints().getSiteCostsList())
            .as(context)
            .isEqualTo(all.stream().map(j -> sites.contains(j) ? 900.0 + j : 0).toList());
        assertThat(instance.getConstraints().getExistingSitesList())
            .as(context)
            .isEqualTo(existing.stream().map(all::indexOf).toList());
      }
    }
  }

  private List<Integer> someRows() {
    List<Integer> rows = new ArrayList<>(IntStream.range(0, size).boxed().toList());
    Collections.shuffle(rows, random);
    return rows.subList(0, 2 + random.nextInt(size - 1));
  }

  /** Writes a table, and gives the flag that names it. */
  private String table(
      Dialect dialect,
      String flag,
      List<String> header,
      List<Integer> rows,
      IntFunction<List<Object>> row)
      throws IOException {
    dialect.write(header, rows.stream().map(row::apply).toList(), folder.resolve(flag));
    return " --%s=%s".formatted(flag, folder.resolve(flag));
  }

  private double within(double reach, int from, int to) {
    return distance(from, to) <= reach ? distance(from, to) : AllDistances.NO_ROUTE;
  }

  /** The distances up to a reach as pairs and as a matrix, and all of them as roads. */
  private List<Statement> statementsWithin(double reach, Dialect dialect) {
    Object gap = dialect == Dialect.PARQUET ? (Object) AllDistances.NO_ROUTE : "inf";
    List<List<Object>> near =
        pairs(size, true).stream().filter(pair -> (double) pair.get(2) <= reach).toList();
    IntFunction<List<Object>> cells =
        i ->
            IntStream.range(0, size)
                .<Object>mapToObj(j -> distance(i, j) <= reach ? (Object) distance(i, j) : gap)
                .toList();
    return List.of(
        new Statement(
            List.of("from_id", "to_id", "travel_time"), near, "--format=pairs", true, size),
        new Statement(
            join("zone", ids.stream().map(Dialect::spelled).toList()),
            rows(i -> join(ids.get(i), cells.apply(i))),
            "--format=matrix",
            true,
            size),
        new Statement(
            List.of("source", "target", "length"), roads(), "--format=edges", true, size));
  }

  private List<List<Object>> roads() {
    return rows(i -> List.of(ids.get(i), ids.get((i + 1) % size), distance(i, (i + 1) % size)));
  }

  private void invent(int seed) {
    random = new Random(seed);
    size = 5 + random.nextInt(seed % 3 == 2 ? 20 : 4);
    ids.clear();
    places.clear();
    double place = 3;
    for (int i = 0; i < size; i++) {
      ids.add(
          seed % 3 == 0
              ? (Object) ("Zoë" + i)
              : (Object) (seed % 3 == 1 ? i + 1.0 : 100.0 + 7 * i));
      place += seed % 2 == 0 ? 2 + random.nextInt(40) : (9 + random.nextInt(160)) / 4.0;
      places.add(place);
    }
  }

  private List<Statement> statements() {
    List<String> labels = ids.stream().map(Dialect::spelled).toList();
    int few = size - 2;
    String matrix = "--format=matrix";
    List<Statement> all = new ArrayList<>();
    all.add(
        new Statement(
            List.of("x", "y"),
            rows(i -> List.of(places.get(i), 7.0)),
            "--format=points",
            true,
            size));
    all.add(
        new Statement(
            List.of(), rows(i -> List.of(places.get(i), 7.0)), "--format=points", true, size));
    all.add(new Statement(List.of(), rows(i -> distancesFrom(i, size, false)), matrix, true, size));
    all.add(new Statement(List.of(), rows(i -> distancesFrom(i, size, true)), matrix, true, size));
    for (String corner : List.of("", "zone")) {
      all.add(
          new Statement(
              join(corner, labels),
              rows(i -> join(ids.get(i), distancesFrom(i, size, false))),
              matrix,
              true,
              size));
    }
    all.add(
        new Statement(
            join("origin", labels.subList(0, few)),
            rows(i -> join(ids.get(i), distancesFrom(i, few, false))),
            matrix,
            false,
            few));
    all.add(
        new Statement(
            join("", join("from_id", labels.subList(0, few))),
            rows(i -> join((Object) (double) i, join(ids.get(i), distancesFrom(i, few, false)))),
            matrix,
            false,
            few));
    for (String header :
        List.of(
            "InputID TargetID Distance",
            "from_id to_id travel_time",
            "start_vid end_vid agg_cost",
            "from to km",
            "Kunde Lager Zeit",
            "")) {
      List<String> names = header.isEmpty() ? List.of() : List.of(header.split(" ", -1));
      boolean evident = header.matches("(Input|from|start).*");
      all.add(new Statement(names, pairs(few, true), "--format=pairs", evident, few));
      all.add(
          new Statement(names, pairs(size, random.nextBoolean()), "--format=pairs", evident, size));
    }
    List<List<Object>> roads = roads();
    all.add(
        new Statement(List.of("source", "target", "length"), roads, "--format=edges", true, size));
    all.add(
        new Statement(
            List.of("u", "v", "cost", "reverse_cost"),
            roads.stream()
                .map(road -> List.of(road.get(0), road.get(1), road.get(2), road.get(2)))
                .toList(),
            "--format=edges",
            true,
            size));
    all.add(new Statement(List.of(), roads, "--format=edges", false, size));
    return all;
  }

  private void check(Input input, Statement table, String context) {
    assertThat(input.rows()).as(context).isEqualTo(size);
    if (table.format.endsWith("points")) {
      assertThat(coordinates(input))
          .as(context)
          .isEqualTo(places.stream().flatMap(x -> Stream.of(x, 7.0)).toList());
      return;
    }
    assertThat(distances(input)).as(context).hasSize(size * table.sites);
    boolean labelled = !table.header.isEmpty() || table.rows.get(0).size() == 3;
    List<String> known =
        IntStream.range(0, size)
            .mapToObj(i -> labelled ? Dialect.spelled(ids.get(i)) : "" + (i + 1))
            .toList();
    for (int at = 0; at < size * table.sites; at++) {
      int client = known.indexOf(input.id(at / table.sites));
      int site = known.indexOf(input.siteId(at % table.sites));
      assertThat(distances(input).get(at)).as(context).isEqualTo(distance(client, site));
    }
  }

  private double distance(int from, int to) {
    return Math.abs(places.get(from) - places.get(to));
  }

  private List<Object> distancesFrom(int client, int sites, boolean triangle) {
    return IntStream.range(0, sites)
        .<Object>mapToObj(site -> triangle && site < client ? 0 : distance(client, site))
        .toList();
  }

  private List<List<Object>> pairs(int sites, boolean withSelves) {
    List<List<Object>> rows = new ArrayList<>();
    for (int at = 0; at < size * sites; at++) {
      if (withSelves || at / sites != at % sites) {
        rows.add(
            List.of(ids.get(at / sites), ids.get(at % sites), distance(at / sites, at % sites)));
      }
    }
    Collections.shuffle(rows, random);
    return rows;
  }

  private List<List<Object>> rows(IntFunction<List<Object>> row) {
    return IntStream.range(0, size).mapToObj(row).toList();
  }

  private static <T> List<T> join(T first, List<T> rest) {
    return Stream.concat(Stream.of(first), rest.stream()).toList();
  }
}
