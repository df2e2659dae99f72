package dev.roundcut.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Arrays;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Damaged and ambiguous files are refused, with the place and the fix. A ~ stands for a line end.
 */
final class RefusalsTest extends Reading {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          x,y~0,0~NaN,1~1,1            | ''               | line 3, column x: "NaN" is not
          x,y~NaN,NaN~0,1~1,1          | ''               | line 2, column x: "NaN" is not
          x,y~0,0~1,1~n/a,n/a          | ''               | line 4, column x: "n/a" is not
          x,y~0,NA~1,NA~2,1            | ''               | line 2, column y: "NA" is not
          x,y~0,0~1,-inf~1,1           | ''               | line 3, column y: "-inf" is not
          x,y~0,0~#DIV/0!,1~1,1        | ''               | line 3, column x: "#DIV/0!" is not
          x,y~about 3,0~2,1~1,1        | ''               | line 2, column x: "about 3" is not
          x,y~0,0~foo,bar~1,1          | ''               | line 3, column x: "foo" is not
          x,y~0,$5~1,$6~2,$7           | ''               | line 2, column y: "$5" is not
          x,y~0,5 km~1,6 km            | ''               | line 2, column y: "5 km" is not
          1,abc~2,3~4,5                | ''               | line 1, column 2: "abc" is not
          A,,~B,1,2~C,3,4              | ''               | line 1, column 2: the cell is empty
          n,x,y~A,,~B,1,2~C,3,4        | ''               | line 2, column x: the cell is empty
          n,x,y~B,1,2~C,3,4~D,,        | ''               | line 4, column x: the cell is empty
          east,north~0,0~1,1~7,~5,5    | ''               | line 4, column north: the cell is empty
          east,north~0,0~7~5,5         | ''               | column north is missing
          1 2 3~4 5~6 7 8~9 1 2        | --columns=1,2    | line 2: "4 5" has 2 fields
          x,y~0,0~1,234,5~5,5          | ''               | line 3: "1,234,5" has 3 fields
          n,x,y,~A,0,0,~B,1,234,5,~C,5,5, | --columns=x,y | line 3: "B,1,234,5," has 5 fields
          x,y~0,5,0,5~1,5,2,5          | ''               | line 1: it has 2 fields
          n,x~A,1~"B,2~C,3~D,4         | ''               | line 3: a quote opens
          x,y~0,0~1e200,1              | ''               | line 3, column x: 1.0E200 is out of range
          x,y~0,0~1e999,1              | ''               | line 3, column x: Infinity is out of
          x,demand~0,1~1,-1            | --weight=demand  | line 3, column demand: -1 is negative
          lat,lon~35,139~139.7,35.7    | --metric=great-circle | line 3, column lat: 139.7 is out
          x;y~1.5;1~2,5;2~3.5;3        | ''               | line 3, column x: "2,5" is no number
          x;y~1,5;1~2,5;2              | --decimal=point  | line 2, column x: "1,5" is no number
          x,y~1,2                      | --columns=x,z    | the columns are x, y
          1,2~3,4                      | --columns=x      | a number from 1 to 2
          x,x~1,2                      | --columns=x      | several columns
          x,y~1,2                      | --columns=x,1    | twice
          a,b,c~1,2,3                  | --metric=great-circle | --columns LAT,LON
          5 3~1 2 3.5~4 5 6.5          | ''               | 2 rows of 3 fields follow
          [[1, 2],~[3]]                | ''               | line 2: row 2 has 1 value
          [[1, 2], ..., [3, 4]]        | ''               | line 1: "..." is out of place
          [[1, 2], [3, 4]              | ''               | it ends before
          [[1, 2], [[3], 4]]           | ''               | "[" is out of place
          x,y~1,2                      | --columns=0,1    | their numbers start at 1
          x,y                          | ''               | no rows of data
          name~Ann~Bob                 | ''               | no column is left that holds numbers
          ''                           | ''               | it is empty
          """)
  void aFaultIsNamedWithItsPlace(String text, String flag, String expected) {
    assertThat(refusal(text.replace('~', '\n'), flag)).contains(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          x;y~1,234;5~2,345;6            | --decimal comma | 1.234 5 2.345 6
          x;y~1,234;5~2,345;6            | --decimal point | 1234 5 2345 6
          x;y~1.234;5~2.345;6            | --decimal comma | 1234 5 2345 6
          x y~1.200 5~850 6              | --decimal comma | 1200 5 850 6
          size~1,5~2,25                  | --decimal comma | 1.5 2.25
          size~1,5~2,25                  | --skip 1        | 1 5 2 25
          0,1~2.5,3.5~4.5,5.5            | --header        | 2.5 3.5 4.5 5.5
          0,1~2.5,3.5~4.5,5.5            | --no-header     | 0 1 2.5 3.5 4.5 5.5
          n,x~A,1~B,2~Total,9            | --skip 4        | 1 2
          n,x~A,1~B,2~Total,9            | --keep 4        | 1 2 9
          1,5~2,6~3,7~4,9~10,27          | --skip 5        | 1 5 2 6 3 7 4 9
          1,5~2,6~3,7~4,9~10,27          | --keep 5        | 1 5 2 6 3 7 4 9 10 27
          1,2~3,4~5,6~9,12               | --skip 4        | 1 2 3 4 5 6
          n,x~A,1~#B,2~C,4               | --keep 3        | 1 2 4
          n,x~A,1~#B,2~C,4               | --skip 3        | 1 4
          x,y~foo,bar~1,2~3,4            | --skip 2        | 1 2 3 4
          2,2~1,1~5,7                    | --keep 1        | 2 2 1 1 5 7
          0,1~10,10~12,10                | --header        | 10 10 12 10
          0,1~10,10~12,10                | --no-header     | 0 1 10 10 12 10
          x,n~0.5,1.200~0.25,900~2,15.000 | --decimal point | 0.5 1.2 0.25 900 2 15
          """)
  void anAmbiguityNamesTheFlagThatSettlesIt(String text, String flag, String expected) {
    String table = text.replace('~', '\n');
    assertThat(refusal(table)).contains(flag);
    assertThat(points(table, flag.split(" ", -1))).isEqualTo(numbers(expected));
  }

  @Test
  void flagsThatContradictEachOtherAreRefused() {
    String table = "lat,lon\n1,2\n";
    assertThat(refusal(table, "--standardize", "--metric=great-circle")).contains("--standardize");
    assertThat(refusal(table, "--sites=s", "--centers=clients")).contains("--sites and --centers");
    assertThat(refusal("0,1\n1,0\n", "--format=matrix", "--standardize")).contains("coordinates");
  }

  @Test
  void filesThatAreNoTextAreNamedForWhatTheyAre() throws IOException {
    byte[] packed = gzip("1,2\n3,4\n".repeat(50).getBytes(UTF_8));
    assertThat(refusalOf(() -> read(Arrays.copyOf(packed, packed.length - 6)))).contains("early");
    assertThat(refusal("PK\3\4rest")).contains(".xlsx");
    assertThat(refusalOf(() -> read(new byte[100]))).contains("binary");
    assertThat(refusalOf(() -> options(folder + "/no").read(Set.of(), notes::add)))
        .contains("no such file");
    assertThat(refusalOf(() -> options(folder.toString()).read(Set.of(), notes::add)))
        .contains("folder");
  }

  @Test
  void sizesPastTheLimitsAreRefusedBeforeTheyAreHeld() throws IOException {
    byte[] bomb = gzip((" ".repeat(999) + "\n").repeat(40_000).getBytes(UTF_8));
    assertThat(refusalOf(() -> read(bomb))).contains("unpacks to more than");
    assertThat(refusal("1".repeat(17_000_000))).contains("characters in a line");
    assertThat(refusal("1,".repeat(100_001))).contains("columns, and the limit is 100,000");
    assertThat(refusal("900000000 1 1\n1 2 3\n")).contains("declares 900,000,000 nodes");
    assertThat(refusal("DIMENSION: 99999\nEDGE_WEIGHT_SECTION\n1\n")).contains("the limit");
    assertThat(refusalOf(() -> read(npy("(999999999999, 999999999999)")))).contains("the limit");
    assertThat(refusalOf(() -> read(npy("(40000000, 2)", 1, 2)))).contains("ends too early");
    assertThat(refusal("[".repeat(100_000))).contains("JSON");
  }

  @Test
  void aMessageCarriesNoControlCharactersFromTheFile() {
    assertThat(refusal("x\n1\n2\na\033[2Jb\n3\n")).contains("line 4").doesNotContain("\033");
  }
}
