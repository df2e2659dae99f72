package dev.roundcut.formats.input;

import dev.roundcut.formats.BadInputException;
import dev.roundcut.formats.layout.ColumnChoices;
import dev.roundcut.formats.layout.Distances;
import dev.roundcut.formats.layout.FileData.DistanceData;
import dev.roundcut.formats.table.Column;
import dev.roundcut.formats.table.Table;
import dev.roundcut.formats.text.MessageText;
import dev.roundcut.v1.Center;
import dev.roundcut.v1.Constraints;
import dev.roundcut.v1.Instance;
import dev.roundcut.v1.Placement;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Builds the input whose space is a matrix, pairs or a graph. The tables of clients, sites and
 * existing centres pick from the file by id, and give the order.
 */
final class DistanceInput {
  /** What a table is likely to call its column of a graph's nodes. */
  private static final List<String> NODE_NAMES = List.of("node", "vertex", "vid", "osmid");

  private final InputBuilder builder;
  private final ReadOptions options;
  private final DistanceData data;
  private final MapPositions positions = new MapPositions();

  /** The clients and the sites as the file has them. */
  private final NamedRows knownClients;

  private final NamedRows knownSites;

  /** For each client and site of the instance, its index in the file, or -1. */
  private int[] clientIndices = {};

  private int[] siteIndices = {};
  private final List<String> siteColumnNames = new ArrayList<>();

  DistanceInput(InputBuilder builder, DistanceData data) {
    this.builder = builder;
    this.options = builder.options();
    this.data = data;
    this.knownClients =
        options.siting().clients() == null
            ? builder.named(data.clients(), data.ids())
            : NamedRows.of(data.clients(), data.ids());
    String file = builder.source().name();
    this.knownSites =
        data.sites().isEmpty()
            ? knownClients
            : new NamedRows(
                file, data.width(), data.sites(), site -> file + ", site " + (site + 1));
    siteColumnNames.addAll(columnNames(Distances.PairList::siteColumn));
  }

  Input build() {
    refuseUnsuitedFlags();
    builder.describe(data.origin());
    builder.setNodes(isGraph() ? knownClients : NamedRows.NONE);
    Path clients = options.siting().clients();
    Table clientTable =
        clients == null
            ? setClients(
                data.clients(), knownClients, IntStream.range(0, knownClients.size()).toArray())
            : builder.others().read(clients, this::joinClients);
    Path sites = options.space().sites();
    if (sites != null) {
      builder.setSites(builder.others().read(sites, this::joinSites));
    } else if (data.sites().isEmpty()) {
      builder.addSiteCosts(clientTable);
    } else {
      siteIndices = IntStream.range(0, data.width()).toArray();
      builder.setSites(knownSites);
    }
    Path existing = options.siting().existing();
    if (existing != null) {
      builder.setExisting(builder.others().read(existing, this::joinExisting));
    }
    if (sites != null && !isGraph()) {
      noteLeftOut(knownSites, unusedSites(), "site", sites.toString());
    }
    writeSpace();
    return new Input(builder, null, positions.axes(), data.suggestedK());
  }

  private void refuseUnsuitedFlags() {
    String file = builder.source().name();
    if (options.space().needsCoordinates()) {
      throw new BadInputException(
          file
              + " holds distances, and --metric and --standardize are for coordinates; drop them,"
              + " or read a table's rows as coordinates with --format points");
    }
    if (data.sites().isEmpty() || options.space().sites() != null) {
      return;
    }
    if (options.space().placement() != Placement.PLACEMENT_UNSPECIFIED) {
      throw centersAreBound();
    }
    if (options.siting().siteCost() != null) {
      throw new BadInputException(
          "--site-cost names a column of the sites, and %s has no row for each; add --sites FILE, with their ids and costs"
              .formatted(file));
    }
  }

  private BadInputException centersAreBound() {
    return new BadInputException(
        builder.source().name()
            + " holds costs from clients to sites, so centres open at those sites; drop"
            + " --centers, or make every client a site at 0 from itself");
  }

  private Table joinClients(FileLoader loader) {
    ColumnChoices choices = options.choices();
    IdColumnSearch search =
        new IdColumnSearch(
            joinable(knownClients, "client"),
            choices.id(),
            "--id",
            columnNames(Distances.PairList::clientColumn),
            choices::reservedIn);
    IdTable table = IdTable.read(loader, IdTable.Role.CLIENTS, search);
    // A list with gaps gives the pairs within some reach, and a client may have none.
    boolean withinReach =
        data.distances() instanceof Distances.PairList list
            && list.pairs().size() < (long) knownClients.size() * data.width();
    int[] indices =
        withinReach
            ? table.allowUnknown("no site can serve them")
            : table.requireKnown(isPairList() ? ", list it there with an empty distance" : "");
    if (!isGraph()) {
      noteLeftOut(knownClients, table.unlisted(), "client", loader.source().name());
    }
    NamedRows rows = use(table, choices.reservedIn(table.table()), "clients");
    return setClients(table.table(), rows, indices);
  }

  /** Sets the clients but the incomplete ones. Where all rows are the sites, those remain so. */
  private Table setClients(Table table, NamedRows rows, int[] indices) {
    siteIndices = indices;
    Column weights = options.choices().weightIn(table);
    int[] kept =
        weights != null && options.table().skipIncomplete()
            ? IncompleteRows.allBut(table, List.of(weights))
            : null;
    if (kept == null || kept.length == table.rows()) {
      clientIndices = indices;
      builder.setClients(rows, table);
    } else if (options.space().placement() != Placement.PLACEMENT_UNSPECIFIED) {
      throw centersAreBound();
    } else {
      clientIndices = Arrays.stream(kept).map(row -> indices[row]).toArray();
      builder.setClients(rows.select(kept), table.select(kept));
      builder.setSites(rows);
    }
    return table;
  }

  private NamedRows joinSites(FileLoader loader) {
    Function<Table, List<Column>> costs =
        table -> Stream.ofNullable(builder.siteCostsIn(table)).toList();
    IdColumnSearch search =
        new IdColumnSearch(
            joinable(knownSites, "site"),
            options.siting().siteId(),
            "--site-id",
            siteColumnNames,
            costs);
    IdTable table = IdTable.read(loader, IdTable.Role.SITES, search);
    siteIndices = isPairList() ? table.allowUnknown("they serve no client") : table.requireKnown();
    siteColumnNames.add(table.idColumn().name());
    NamedRows rows = use(table, costs.apply(table.table()), "sites");
    builder.addSiteCosts(table.table());
    return rows;
  }

  /** Existing centres that are no sites yet follow the others, at no cost. */
  private NamedRows joinExisting(FileLoader loader) {
    CenterFile.refuseLabels(loader.source());
    Constraints.Builder constraints = builder.instance().getConstraintsBuilder();
    NamedRows sites = builder.sites();
    if (loader.type() == FileType.RESULT || loader.type() == FileType.ARRAY) {
      List<Center> centers =
          new CenterFile(loader, Instance.getDefaultInstance(), sites).read(null);
      NamedRows rows = sites.select(centers.stream().mapToInt(Center::getSite).toArray());
      rows.requireDistinct("site");
      centers.forEach(center -> constraints.addExistingSites(center.getSite()));
      return rows;
    }
    NamedRows all = joinable(knownSites, "site");
    int[] unused = unusedSites();
    NamedRows candidates =
        sites.withIds().followedBy(all.select(unused)).in(builder.source().name());
    IdTable table = IdTable.read(loader, IdTable.Role.EXISTING, candidates, siteColumnNames);
    int[] matches = table.requireKnown();
    NamedRows rows = positions.rowsOf(table, List.of());
    int[] added =
        IntStream.range(0, matches.length).filter(i -> matches[i] >= sites.size()).toArray();
    int next = sites.size();
    for (int match : matches) {
      constraints.addExistingSites(match < sites.size() ? match : next++);
    }
    if (added.length > 0) {
      addSites(
          rows.select(added), Arrays.stream(added).map(i -> unused[matches[i] - sites.size()]));
    }
    return rows.at(row -> rows.position(row).or(() -> candidates.position(matches[row])));
  }

  private void addSites(NamedRows rows, IntStream indices) {
    Instance.Builder instance = builder.instance();
    if (instance.getPlacement() == Placement.PLACEMENT_ANYWHERE) {
      throw new BadInputException(
          "%s: with --centers anywhere, the existing centre %s must be a client; add it to --clients with the weight 0, or drop --centers"
              .formatted(rows.place(0), MessageText.quoted(rows.id(0))));
    }
    instance.clearPlacement();
    builder.setSites(builder.sites().followedBy(rows));
    siteIndices = IntStream.concat(Arrays.stream(siteIndices), indices).toArray();
    if (instance.getConstraints().getSiteCostsCount() > 0) {
      instance.getConstraintsBuilder().addAllSiteCosts(Collections.nCopies(rows.size(), 0.0));
    }
  }

  private void writeSpace() {
    Instance.Builder instance = builder.instance();
    boolean listed = builder.sites() != builder.clients();
    new DistanceSpace(data, clientIndices, siteIndices, listed).writeTo(instance);
    if (instance.hasPairs()) {
      long all = (long) clientIndices.length * siteIndices.length;
      builder.describe(
          String.format(
              Locale.ROOT,
              "no route for %,d of the %,d pairs",
              all - instance.getPairsBuilder().getDistancesCount(),
              all));
    } else if (instance.getGraphOrBuilder().getClientNodesCount() > 0) {
      builder.describe(MessageText.count(knownClients.size(), "node") + " in all");
    }
  }

  /** The table's rows with their positions. Says which of its columns are used, and which not. */
  private NamedRows use(IdTable table, List<Column> reserved, String what) {
    NamedRows rows = positions.rowsOf(table, reserved);
    List<Column> position = MapPositions.columnsIn(table.data(), reserved);
    List<Column> used = new ArrayList<>(reserved);
    used.addAll(position);
    used.add(table.idColumn());
    table.table().noteLeftOut(used);
    builder.describe(
        "%s from %s, by column %s%s"
            .formatted(
                what,
                table.rows().file(),
                table.idColumn().label(),
                rows.hasPositions()
                    ? ", with positions in "
                        + position.get(0).label()
                        + " and "
                        + position.get(1).label()
                    : ""));
    return rows;
  }

  /** The file's rows with an id each, and no two alike. */
  private NamedRows joinable(NamedRows known, String noun) {
    if (!known.isNamed()) {
      builder.source().note("its rows have no labels, so their ids are their numbers, from 1");
    }
    if (!isGraph() && !isPairList()) {
      known.requireDistinct(noun);
    }
    return known.withIds();
  }

  private void noteLeftOut(NamedRows known, int[] rows, String noun, String table) {
    if (rows.length > 0) {
      builder
          .source()
          .note(
              "left out, as %s does not list them, are %s: %s"
                  .formatted(
                      table, MessageText.count(rows.length, noun), IdTable.names(known, rows)));
    }
  }

  /** The file's sites that the instance does not have. */
  private int[] unusedSites() {
    BitSet used = new BitSet();
    Arrays.stream(siteIndices).filter(index -> index >= 0).forEach(used::set);
    return IntStream.range(0, data.width()).filter(index -> !used.get(index)).toArray();
  }

  /** The likely names of a table's column of ids. */
  private List<String> columnNames(Function<Distances.PairList, String> name) {
    if (data.distances() instanceof Distances.PairList list) {
      return List.of(name.apply(list));
    }
    return isGraph() ? NODE_NAMES : List.of();
  }

  private boolean isGraph() {
    return data.distances() instanceof Distances.Network;
  }

  private boolean isPairList() {
    return data.distances() instanceof Distances.PairList;
  }
}
