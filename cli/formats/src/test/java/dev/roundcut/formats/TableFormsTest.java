package dev.roundcut.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.roundcut.formats.input.Input;
import dev.roundcut.formats.text.Numeral;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One small table, saved in every way, gives the same points. */
final class TableFormsTest extends Reading {
  private static final String ROWS = "A,1.5,-2\nB,1200.25,4\nC,7,8.5\n";
  private static final String CLEAN = "name,x,y\n" + ROWS;
  private static final String BARE = "1.5 -2\n1200.25 4\n7 8.5\n";
  private static final List<Double> POINTS = numbers("1.5 -2 1200.25 4 7 8.5");

  static Stream<String> forms() {
    String semicolons = CLEAN.replace(',', ';');
    String german = semicolons.replace('.', ',');
    return Stream.of(
        CLEAN,
        ROWS,
        BARE,
        semicolons,
        german,
        german.replace("1200", "1.200"),
        german.replace("1200", "1\u00a0200"),
        german.replace("1200", "1 200").replace(';', '\t'),
        german.replace(';', ' '),
        semicolons.replace("1200", "1'200"),
        semicolons.replace("1200", "1,200"),
        "sep=;\n" + german,
        BARE.replace('.', ','),
        BARE.replace(' ', ';').replace('.', ','),
        BARE.replace(" ", ", "),
        BARE.replace(" ", "\t\t"),
        BARE.replace(" ", " \t "),
        CLEAN.replace(',', '\t'),
        CLEAN.replace(',', '|'),
        CLEAN.replace(",", "   "),
        CLEAN.replace(",", " , "),
        CLEAN.replace("\n", "\r\n"),
        CLEAN.replace("\n", "\r"),
        CLEAN.replace("\n", ",\n"),
        CLEAN.replace("\n", "\n \n"),
        CLEAN.strip(),
        CLEAN.replace("-", "−"),
        CLEAN.replace("1200.25", "\"1,200.25\""),
        CLEAN.replace("1200.25", "1.20025E+03"),
        CLEAN.replace("1200.25", "1.20025D+03"),
        CLEAN.replaceAll("[^,\n]+", "\"$0\""),
        CLEAN.replaceAll("[^,\n]+", " \"$0\"").replaceAll("(\\d)\\.", "$1,"),
        CLEAN.replace("B,", "\"B, \"\"the\"\"\nsecond; one\","),
        CLEAN.replace("B,", "5\" pipe,"),
        CLEAN.replace("B,", "\"Big\" Joe,"),
        CLEAN.replace("B,", "#2,"),
        CLEAN.replace("A,", "#A,").replace("B,", "#B,").replace("C,", "#C,"),
        CLEAN.replace("C,", "Total Wine,"),
        CLEAN.replace("B,", "Total,"),
        ROWS.replaceAll("([ABC]),", "12345 $1 Street,"),
        ROWS.replace(',', '\t').replaceAll("([ABC])", "12345 $1"),
        CLEAN.replace(",", "  ").replace("B", "New York"),
        CLEAN.replace(",", " ").replace("B", "\"New York\""),
        CLEAN.replace("y\n", "y,remark\n").replace("4\n", "4,checked\n"),
        CLEAN.replace(",", " ").replace("B", "New York"),
        ROWS.replace(",", " ").replace("A", "San Luis Obispo").replace("B", "New York"),
        CLEAN.replace(",", " | ").replace("y\n", "y\n-----+---+---\n") + "(3 rows)\n",
        "\ufeff" + (german.replace("B;", "\"B; east\";") + ";;\n").replace("\n", "\r\n"),
        "name,x,y\n,px,kWh\n" + ROWS,
        "[[1.5, -2],\n [1200.25, 4], [7, 8.5]]",
        "array([[ 1.50000e+00, -2.],\n [1200.25 , 4.],\n [7., 8.5]], dtype=float32)\n",
        "Customer list\n\nalpha beta\n" + BARE,
        "Export 2024\n\n" + ROWS.replace(',', ' '),
        "Depots\n" + CLEAN,
        "Depots,,\n,,\n" + CLEAN,
        "Depots, north, export\n" + CLEAN,
        "Depots 2024\nExported,2024-01-31\nRows,3\n\n" + CLEAN,
        "Details,Values,\n" + CLEAN,
        "Depots of the north\n" + BARE,
        "My data\n" + BARE.replace(" ", ", "),
        "Depots, export\n\n" + ROWS,
        "# say, \"hello\n% so\n" + CLEAN.replace("B,", "# B is next, 1, 2\nB,"),
        "# x y\n" + BARE.replace("4\n", "4 # checked\n#5 6\n"),
        "```csv\n" + CLEAN + "```\n",
        "name,x,y\n,km,km\n" + ROWS,
        "name,x,y\nunit,[m],[m]\n" + ROWS,
        "name,x,y\n,-,-\n" + ROWS,
        "name,age,size\n,years,m²\n" + ROWS,
        CLEAN + ",,\n,,\n",
        CLEAN + "Total,1208.75,10.5\n",
        CLEAN + "\nTOTAL:,1209,\n",
        CLEAN + "Total (3 depots),1208.75,10.5\nAverage,402.92,3.5\nSource: our own\n",
        CLEAN + ",1208.75,10.5\n",
        CLEAN + "\nExported by the depot system\n",
        CLEAN.replace("C,", "Subtotal,1201.75,2\nC,"),
        "name,x,y\nTotal,1208.75,10.5\n" + ROWS,
        german + "Summe;1.208,75;10,5\n",
        BARE + "Total 1208.75 10.5\n",
        "3 2\n" + BARE,
        "3\n" + BARE,
        "3 2\n" + BARE.replace(' ', ','),
        "3 2\nx y\n" + BARE,
        ",x,y\n0,1.5,-2\n1,1200.25,4\n2,7,8.5\n",
        ",0,1\n0,1.5,-2\n1,1200.25,4\n2,7,8.5\n",
        "\"x\" \"y\"\n\"1\" 1.5 -2\n\"2\" 1200.25 4\n\"3\" 7 8.5\n",
        "country,2019,2020\n" + ROWS);
  }

  @ParameterizedTest
  @MethodSource("forms")
  void everyFormGivesTheCleanPoints(String form) {
    assertThat(points(form)).isEqualTo(POINTS);
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,true",
    "UTF-8,false",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "UTF-16BE,false",
    "UTF-32LE,true",
    "UTF-32BE,true",
    "windows-1252,false"
  })
  void encodingsAreDetected(String encoding, boolean marked) {
    String text = (marked ? "\ufeff" : "") + CLEAN.replace("A,", "Zoë €,");
    Input input = read(text.getBytes(Charset.forName(encoding)), "--id", "NAME");
    assertThat(coordinates(input)).isEqualTo(POINTS);
    assertThat(ids(input)).containsExactly("Zoë €", "B", "C");
  }

  @ParameterizedTest
  @CsvSource({"windows-1251,Москва", "Shift_JIS,倉庫倉庫"})
  void otherCodePagesKeepTheirNumbersAndAskBeforeGarblingIds(String encoding, String name) {
    byte[] bytes = CLEAN.replace("A,", name + ",").getBytes(Charset.forName(encoding));
    assertThat(coordinates(read(bytes))).isEqualTo(POINTS);
    assertThat(noted()).contains("--encoding");
    assertThat(read(bytes, "--id", "name", "--encoding", encoding).id(0)).isEqualTo(name);
    if (encoding.startsWith("windows")) {
      assertThat(refusalOf(() -> read(bytes, "--id", "name"))).contains("line 2", "--encoding");
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void standardInputIsReadPackedOrNot(boolean packed) throws IOException {
    byte[] bytes = (CLEAN + "Total,1208.75,10.5\n").getBytes(UTF_8);
    InputStream before = System.in;
    try {
      System.setIn(new ByteArrayInputStream(packed ? gzip(bytes) : bytes));
      assertThat(coordinates(options("-").read(Set.of(), notes::add))).isEqualTo(POINTS);
    } finally {
      System.setIn(before);
    }
  }

  @Test
  void whatIsLeftOutIsSaid() {
    read("Depots\nname,x,y\n,km,km\n" + ROWS + "Total,1208.75,10.5\n");
    assertThat(noted())
        .contains("line 1 is left out as a title", "line 3 is left out as a row of units")
        .contains("line 7 is left out as a row of totals", "columns left out: name (text)");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"0,0\n0,1\n10,0\n10,1", "1,1\n2,2\n3,3\n6,6", "5 2\n1 1\n2 2", "0 1\n2 3\n4 5"})
  void smallTablesKeepRowsThatOnlyResembleTotalsOrHeaders(String text) {
    assertThat(points(text)).isEqualTo(numbers(text.replace(',', ' ')));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          x;y/1.234;5/2,5;6        | 1234 5 2.5 6
          x;y/1,234;5/2,5;6        | 1.234 5 2.5 6
          x;y/1.234;0,5/7;6        | 1234 0.5 7 6
          x;y/1,234;0.5/7;6        | 1234 0.5 7 6
          x;y/1.234;5/4321;6       | 1.234 5 4321 6
          x,y/1.234,5.678/2.345,6  | 1.234 5.678 2.345 6
          x,y/"1,234",5/850,6      | 1234 5 850 6
          x,y/"12,34,567",5/8,6    | 1234567 5 8 6
          x;y/1.234.567;5/1.000;6  | 1234567 5 1000 6
          """)
  void otherCellsDecideBetweenDecimalsAndThousands(String text, String expected) {
    assertThat(points(text.replace('/', '\n'))).isEqualTo(numbers(expected));
  }

  @Test
  void aDecimalMarkTakenFromCustomIsSaidBetweenTabs() {
    assertThat(points("x\ty\n3.201\t4\n2.433\t1\n")).isEqualTo(numbers("3.201 4 2.433 1"));
    assertThat(noted()).contains("\"3.201\" is read as a decimal fraction", "--decimal");
  }

  @Test
  void aTitleWithACommaDoesNotSplitTheNumbersBelowIt() {
    assertThat(points("Depots, north\nA 50.25 38,223.5\nB 39.75 -88,914.5\n"))
        .isEqualTo(numbers("50.25 38223.5 39.75 -88914.5"));
  }

  @Test
  void aLongTableIsReadExactlyAcrossBuffers() throws IOException {
    Random random = new Random(1);
    List<Double> values = random.doubles(40_000).map(x -> (x - 0.5) * 1e6).boxed().toList();
    StringBuilder text = new StringBuilder("x,y\r\n");
    for (int i = 0; i < values.size(); i += 2) {
      text.append(String.format(Locale.ROOT, "%s,%s\r\n", values.get(i), values.get(i + 1)));
    }
    Input input = read(gzip(text.toString().getBytes(UTF_8)));
    assertThat(coordinates(input).equals(values)).isTrue();
    assertThat(input.locate("problem.instance.points.coordinates", 19_999)).endsWith("line 20001");
  }

  @Test
  void shortDecimalsAreRoundedAsTheJdkRoundsThem() {
    Random random = new Random(2);
    for (int i = 0; i < 50_000; i++) {
      long digits = random.nextLong() >> random.nextInt(64);
      String text = BigDecimal.valueOf(digits, random.nextInt(18)).toPlainString();
      assertThat(Numeral.of(text).value()).as(text).isEqualTo(Double.parseDouble(text));
    }
  }
}
