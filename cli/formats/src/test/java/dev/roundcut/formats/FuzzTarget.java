package dev.roundcut.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.roundcut.formats.input.Input;
import dev.roundcut.v1.Graph;
import dev.roundcut.v1.Instance;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What must hold for any bytes at all: they give a sound instance, or an error of one line. Jazzer
 * calls this through cli/fuzz, and FuzzTest does with fewer inputs.
 */
public final class FuzzTarget {
  /** The first bytes of an input choose its two flags and its use. */
  static final int CHOICES = 3;

  private static final List<String> FLAGS =
      List.of(
          "--format=csv",
          "--format=pairs",
          "--skip-incomplete",
          "--columns=1,2,3",
          "--no-directed",
          "--centers=clients",
          "--format=matrix",
          "--format=edges",
          "--format=orlib",
          "--format=tsplib",
          "--format=geojson",
          "--format=npy",
          "--columns=2,1",
          "--weight=2",
          "--id=1",
          "--header",
          "--no-header",
          "--standardize",
          "--metric=great-circle",
          "--decimal=comma",
          "--skip=1",
          "--keep=1-3",
          "--delimiter=blanks",
          "--delimiter=comma",
          "--directed",
          "--max-distance=#2",
          "--site-cost=2",
          "--encoding=utf-16");

  private static @Nullable Path scratch;

  private FuzzTarget() {}

  /** Writes the inputs that Jazzer starts from into a folder. */
  public static void main(String[] arguments) throws IOException {
    List<byte[]> seeds = seeds();
    for (int i = 0; i < seeds.size(); i++) {
      Files.write(Path.of(arguments[0], "seed-" + i), seeds.get(i));
    }
  }

  /** Takes the folder for the files that are read. */
  public static void fuzzerInitialize(String[] arguments) {
    scratch = Path.of(arguments[0]);
  }

  /** Jazzer's entry point. */
  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    if (input.length > CHOICES) {
      var unused = isAccepted(input, Objects.requireNonNull(scratch));
    }
  }

  /** A file of each kind, without flags. */
  static List<byte[]> seeds() throws IOException {
    List<byte[]> files = new ArrayList<>();
    Stream.concat(
            TableFormsTest.forms(),
            Stream.of(
                    PointFormatsTest.TSPLIB,
                    PointFormatsTest.GEOJSON,
                    "DIMENSION: 3~EDGE_WEIGHT_FORMAT: UPPER_ROW~EDGE_WEIGHT_SECTION~1 2~3~",
                    "3 3 1~1 2 5~2 3 4~1 3 7~",
                    "u,v,cost,reverse_cost,oneway~1,2,1,-1,yes~2,1,2,2,no~",
                    "from,to,cost~a,b,1~b,c,2~",
                    ",a,b,c~a,0,3,5~b,3,0,4~c,5,4,0~",
                    "7 8 9~7 0 3 5~8 0 0 4~9 0 0 0~",
                    "a~c~",
                    "id,lat,lon~a,1,2~c,,~",
                    "cost,name,to_id,demand~1,s,1.5,2~2,t,1.5,2~3,s,2.5,1~4,t,2.5,1~",
                    "client,site,cost~a,s,1~a,t,2~b,s,3~b,t,4~",
                    "{'result':{'centers':[{'coordinates':[1,2],'site':1}]}}",
                    "{'type':'MultiPolygon','crs':{'name':'EPSG:27700'},'coordinates':[[[[0,0],[1,0],[0,1]]]]}",
                    "{'type':'Feature','properties':{'role':'center','center':0},'geometry':{'type':'Point','coordinates':[1,2]}}",
                    "[{'n':'a','v':[1,2],'o':{'p':1}},{'v':[3,4]}]",
                    "{'x':{'0':1},'y':{'0':2}}",
                    "{'columns':['x','y'],'data':[[1,2]]}",
                    "{'durations':[[0,1],[2,0]],'distances':[[0,1],[2,0]]}",
                    "{'origin_addresses':['a'],'rows':[{'elements':[{'duration':{'value':1}}]}]}")
                .map(text -> text.replace('~', '\n').replace('\'', '"')))
        .forEach(text -> files.add(text.getBytes(UTF_8)));
    files.add(Reading.npy("(2, 2)", 1, 2, 3, 4));
    files.add(Reading.gzip("x,y\n1,2\n3,4\n".getBytes(UTF_8)));
    Stream.of("polars-lists.parquet", "duckdb-types.parquet", "openpyxl-errors.xlsx")
        .map(BinaryTablesTest::sample)
        .forEach(files::add);
    return files.stream()
        .map(file -> ByteBuffer.allocate(CHOICES + file.length).position(CHOICES).put(file).array())
        .toList();
  }

  /** Reads the bytes as the input or as a second file, and says whether they were accepted. */
  static boolean isAccepted(byte[] input, Path folder) throws IOException {
    Path file =
        Files.write(folder.resolve("fuzz"), Arrays.copyOfRange(input, CHOICES, input.length));
    String flags = flag(input[0]) + " " + flag(input[1]);
    try {
      switch (input[2] & 31) {
        case 1 -> check(host(folder, "lat,lon\n1,2\n3,5\n", flags + " --sites=" + file));
        case 2 -> assertThat(host(folder, "x,y\n1,2\n3,5\n", flags).readCenters(file)).isNotEmpty();
        case 3 ->
            assertThat(host(folder, ",a,c\na,0,1\nc,1,0\n", "").readCenters(file)).isNotEmpty();
        case 4 -> check(host(folder, "from,to,km\na,c,1\nc,1,2\n", "--clients=" + file));
        case 5 ->
            check(host(folder, "client,site,km\n1,a,1\n2,c,2\n", "--format=pairs --sites=" + file));
        case 6 -> check(host(folder, ",a,c\na,0,1\nc,1,0\n", "--existing=" + file));
        case 7 -> check(host(folder, "id,x,y\na,1,2\nc,3,5\n", "--id=id --existing=" + file));
        default -> check(new Flags(file.toString(), flags).read(Set.of(), note -> {}));
      }
      return true;
    } catch (BadInputException e) {
      assertThat(e.getMessage()).isNotBlank().doesNotContain("\n", "does not fit in the");
      return false;
    }
  }

  /** Half of the choices are no flag. */
  private static String flag(byte choice) {
    return choice <= 0 ? "" : FLAGS.get(choice % FLAGS.size());
  }

  private static Input host(Path folder, String text, String flags) throws IOException {
    return new Flags(Files.writeString(folder.resolve("host"), text).toString(), flags)
        .read(Set.of(), note -> {});
  }

  private static void check(Input input) {
    Instance instance = input.instance();
    if (instance.hasPoints()) {
      assertThat(Reading.coordinates(input))
          .hasSize(input.rows() * input.columnNames().size())
          .allMatch(value -> Math.abs(value) <= 1e100);
    } else if (instance.hasGraph()) {
      Graph graph = instance.getGraph();
      assertThat(graph.getLengthsList()).allMatch(value -> value >= 0 && value <= 1e100);
      assertThat(
              Stream.of(
                      graph.getTailsList(),
                      graph.getHeadsList(),
                      graph.getClientNodesList(),
                      graph.getSiteNodesList())
                  .flatMap(List::stream))
          .allMatch(node -> node >= 0 && node < graph.getNodes());
    } else {
      assertThat(Reading.distances(input))
          .hasSize(input.rows() * input.sites().size())
          .allMatch(
              value ->
                  (value >= 0 && value <= 1e100)
                      || (instance.hasPairs() && value == AllDistances.NO_ROUTE));
    }
    assertThat(input.rows()).isPositive();
    assertThat(instance.getConstraints().getExistingSitesList())
        .doesNotHaveDuplicates()
        .allMatch(site -> site >= 0 && site < input.sites().size());
    assertThat(instance.getWeightsCount()).isIn(0, input.rows());
    assertThat(Reading.ids(input)).hasSize(input.rows());
    assertThat(input.description()).doesNotContain("\n");
  }
}
