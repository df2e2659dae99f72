package dev.roundcut.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.roundcut.formats.input.Input;
import dev.roundcut.v1.Placement;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Matrices, graphs and TSPLIB's explicit layouts. A ~ stands for a line end. */
final class DistancesTest extends Reading {
  private static final List<Double> TRIANGLE = numbers("0 3 5 3 0 4 5 4 0");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0,3,5~3,0,4~5,4,0                       | ''              | 1 2 3
          3~0 3 5~3 0 4~5 4 0                     | ''              | 1 2 3
          ,a,b,c~a,0,3,5~b,3,0,4~c,5,4,0          | ''              | a b c
          town;c;A;b~a;5;0;3~b;4;3;0~c;0;5;4      | ''              | a b c
          a b c~a 0 3 5~b 3 0 4~c 5 4 0           | ''              | a b c
          7 8 9~7 0 3 5~8 3 0 4~9 5 4 0           | ''              | 7 8 9
          7 8 9~7 - 3 5~8 3 - 4~9 5 4 -           | --format=matrix | 7 8 9
          Travel times~0 3 5~3 0 4~5 4 0          | --format=matrix | 1 2 3
          a,b,c~0,3,5~3,0,4~5,4,0                 | ''              | a b c
          a,0,3,5~b,3,0,4~c,5,4,0                 | ''              | a b c
          ,7,8,9~7,0,3,5~8,3,0,4~9,5,4,0          | ''              | 7 8 9
          km,7,8,9~7,0,3,5~8,3,0,4~9,5,4,0        | --format=matrix | 7 8 9
          ,a,b,c~a,-,3,5~b,3,-,4~c,5,4,-          | ''              | a b c
          ,3,5~3,,4~5,4,                          | --format=matrix | 1 2 3
          ,a,b,c~a,0,,~b,3,0,~c,5,4,0             | ''              | a b c
          ,a,b,c~a,,3,5~b,,,4~c,,,                | --format=matrix | a b c
          0~3 0~5 4 0                             | --format=matrix | 1 2 3
          from,to,km~a,b,3~b,c,4~c,a,5~b,a,9      | ''              | a b c
          km,target,source~3,b,a~4,c,b~5,a,c      | --format=edges  | a b c
          km,target,source~3,b,a~4,c,b~5,a,c      | ''              | a b c
          ,source,target,w~0,a,b,3~1,b,c,4~2,a,c,5 | ''             | a b c
          Ends,,Size~from,to,km~a,b,3~b,c,4~c,a,5 | ''              | a b c
          from,to,km~a,b,3~b,c,4~c,a,5~Total,,12  | ''              | a b c
          from,to,km~a,b,3~b,all,4~all,a,5        | ''              | a b all
          c,b,a,~5,3,0,a~4,0,3,b~0,4,5,c          | ''              | a b c
          ,a,b,c,note~a,0,3,5,ok~b,3,0,4,~c,5,4,0,ok | ''           | a b c
          ,a,b,c,demand~a,0,3,5,1~b,3,0,4,1~c,5,4,0,2 | ''          | a b c
          ,a,b,c,Total~a,0,3,5,8~b,3,0,4,7~c,5,4,0,9~Total,8,7,9,24 | '' | a b c
          a,b,3~a,c,5~b,a,3~b,c,4~c,a,5~c,b,4     | --format=matrix | a b c
          [[0, 3, 5], [3, 0, 4], [5, 4, 0]]       | ''              | 1 2 3
          a b 3~b c 4~c a 5                       | ''              | a b c
          30 10 5~10 20 3~20 30 4                 | --format=edges  | 10 20 30
          3 3~0 1 3~1.0 2.0 4~0 2 5               | --format=edges  | 0 1 2
          3 4 2~1 2 1~2 3 4~1 3 5~2 1 3           | ''              | 1 2 3
          """)
  void everyFormGivesTheSameSquareMatrix(String text, String flag, String ids) {
    Input input = read(text.replace('~', '\n'), flag);
    assertThat(distances(input)).isEqualTo(TRIANGLE);
    assertThat(input.instance().getMatrix().getSites()).isZero();
    assertThat(String.join(" ", ids(input))).isEqualTo(ids);
  }

  @ParameterizedTest
  @CsvSource({
    "FULL_MATRIX,    999 1 2 3 1 999 4 5 2 4 999 6 3 5 6 999",
    "UPPER_ROW,      1 2 3 4 5 6",
    "LOWER_ROW,      1 2 4 3 5 6",
    "UPPER_DIAG_ROW, 0 1 2 3 0 4 5 0 6 0",
    "LOWER_DIAG_ROW, 0 1 0 2 4 0 3 5 6 0",
    "UPPER_COL,      1 2 4 3 5 6",
    "LOWER_COL,      1 2 3 4 5 6",
    "UPPER_DIAG_COL, 0 1 0 2 4 0 3 5 6 0",
    "LOWER_DIAG_COL, 0 1 2 3 0 4 5 0 6 0"
  })
  void tsplibHasNineLayouts(String layout, String entries) {
    String text =
        "NAME: t\nDIMENSION : 4\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: %s \n"
                .formatted(layout)
            + "EDGE_WEIGHT_SECTION\n%s\nDISPLAY_DATA_SECTION\n1 8 9\n"
                .formatted(entries.replace(" 4 ", "\n4 "));
    assertThat(distances(read(text))).isEqualTo(numbers("0 1 2 3 1 0 4 5 2 4 0 6 3 5 6 0"));
    assertThat(refusal(text.replace(" 6", ""))).contains("distances, and there are");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0,3~-1,0                        | --format=matrix | line 2, column 1: -1 is negative
          0,3,5~3,0~5,4,0                 | --format=matrix | line 2, column 3: the row ends before it
          a b 1~b c -2                    | --format=edges  | line 2, column 3: -2 is negative
          from,to,time~a,b,1~b,a,2        | ''              | --directed
          from,to,weight~a,b,1            | --weight=weight | with --clients FILE
          client,site,cost~a,s,1~a,s,2    | --format=pairs  | line 3, column cost: this pair has
          9 2 1~1 2 5~2 3 5               | --format=orlib  | declares 9 nodes
          3 3 1~1 2 5~2 3 5               | --format=orlib  | declares 3 edges, and 2 follow
          3 2 1~1 2 5~2 4 5               | --format=orlib  | line 3: "2 4 5" is no edge
          """)
  void aFaultIsNamed(String text, String flag, String expected) {
    assertThat(refusal(text.replace('~', '\n'), flag)).contains(expected);
  }

  @Test
  void aRectangleHoldsCostsToSitesAndPerhapsWeights() {
    String text = "client,demand,North,South\n11,2,1,9\n12,3,8,2\n14,4,5,5\n";
    Input input = read(text, "--format=matrix", "--weight=demand");
    assertThat(distances(input)).isEqualTo(numbers("1 9 8 2 5 5"));
    assertThat(input.instance().getMatrix().getSites()).isEqualTo(2);
    assertThat(input.instance().getWeightsList()).isEqualTo(numbers("2 3 4"));
    assertThat(List.of(input.id(2), input.siteId(1))).containsExactly("14", "South");
    assertThat(refusal(text, "--format=matrix", "--centers=anywhere")).contains("--centers");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          client,site,cost~a,a,0~a,c,5~b,c,4~b,a,3~c,a,5~c,c,0 | ''
          origin_id,destination_id,total_cost~1,a,0~1,c,5~2,a,3~2,c,4~3,a,5~3,c,0 | ''
          ,a,c~a,0,5~b,3,4~c,5,0                               | ''
          km,a,c~7,0,5~8,3,4~9,5,0                             | --format=matrix
          town,a,c,~P,0,5,~Q,3,4,~R,5,0,                       | --format=matrix
          a,c,town,note~0,5,P,ok~3,4,Q,~5,0,R,ok               | --format=matrix
          """)
  void everyFormGivesTheSameRectangle(String text, String flag) {
    Input input = read(text.replace('~', '\n'), flag);
    assertThat(distances(input)).isEqualTo(numbers("0 5 3 4 5 0"));
    assertThat(input.instance().getMatrix().getSites()).isEqualTo(2);
    assertThat(input.siteId(1)).isEqualTo("c");
  }

  @ParameterizedTest
  @ValueSource(strings = {"North South", "North\tSouth", "North,South", "4 6", "3 2"})
  void numericIdsUnderNoCornerAreNeverTakenForASite(String names) {
    String delimiter = names.replaceAll("\\w", "");
    String text = names + "\n11 0 5\n14 3 4\n12 5 0\n".replace(" ", delimiter);
    assertThat(refusal(text, "--format=matrix")).contains("line 1", "--header", "--skip 1");
    Input input = read(text, "--format=matrix", "--header");
    assertThat(distances(input)).isEqualTo(numbers("0 5 3 4 5 0"));
    assertThat(ids(input)).containsExactly("11", "14", "12");
    assertThat(input.siteId(0) + delimiter + input.siteId(1)).isEqualTo(names);
    assertThat(distances(read(text, "--format=matrix", "--skip=1")))
        .isEqualTo(numbers("11 0 5 14 3 4 12 5 0"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Yard 1  Yard 2~11  0  5~14  3  4~12  5  0 | ''       | Yard 2
          A B~~11 0 5~12 3 4~14 5 0                 | ''       | B
          A B~id~11 0 5~14 3 4~12 5 0               | --skip=2 | B
          A B~11 0 5~14 3 4~12 5 0~Total 8 9        | ''       | B
          """)
  void aHeaderWithoutACornerComesInManyForms(String form, String flag, String site) {
    String text = form.replace('~', '\n');
    assertThat(refusal(text, "--format=matrix", flag)).contains("line 1", "--header");
    Input input = read(text, "--format=matrix", "--header", flag);
    assertThat(distances(input)).isEqualTo(numbers("0 5 3 4 5 0"));
    assertThat(List.of(input.id(0), input.siteId(1))).containsExactly("11", site);
  }

  @Test
  void aZeroDiagonalShowsThatTheCornerIsMissing() {
    Input input = read("a b c\n7 0 3 5\n8 3 0 4\n9 5 4 0\n");
    assertThat(distances(input)).isEqualTo(TRIANGLE);
    assertThat(List.of(input.id(0), input.siteId(0))).containsExactly("7", "a");
  }

  @Test
  void pairsAreEntriesOrEdgesAsTheFormatSays() {
    String times = "from,to,time\na,b,1\nb,a,2\na,c,9\nc,a,9\nb,c,1\nc,b,1\n";
    assertThat(distances(read(times, "--format=matrix"))).isEqualTo(numbers("0 1 9 2 0 1 9 1 0"));
    assertThat(distances(read(times, "--directed"))).isEqualTo(numbers("0 1 2 2 0 1 3 1 0"));
  }

  @Test
  void aBareMetricMayHaveItsCentresAnywhere() {
    Input input = read(",p,q\np,0,7\nq,7,0\n", "--format=matrix", "--centers=anywhere");
    assertThat(input.instance().getPlacement()).isEqualTo(Placement.PLACEMENT_ANYWHERE);
    assertThat(distances(input)).isEqualTo(numbers("0 7 7 0"));
  }

  @Test
  void aSquareOfOtherLabelsOrWithoutZerosIsCostsToo() {
    for (String text :
        List.of(
            ",1,2\n1,5,2\n2,3,4\n",
            "km,1,2\na,5,2\nb,3,4\n",
            "Times to depots\n\nclient 1 2\na 5 2\nb 3 4\n",
            "Times to depots\n\nid\t1\t2\na\t5\t2\nb\t3\t4\n",
            ",s,t\na,0,2\nb,3,0\n",
            "1,2\n3,4\n",
            ",7,9\na,1,2\nb,3,4\n")) {
      Input input = read(text, "--format=matrix");
      assertThat(input.instance().getMatrix().getSites()).isEqualTo(2);
      assertThat(input.rows()).isEqualTo(2);
    }
  }

  @Test
  void directionsAreKeptOnRequest() {
    String times = "from,to,time\na,b,1\nb,a,2\n";
    assertThat(distances(read(times, "--directed"))).isEqualTo(numbers("0 1 2 0"));
    assertThat(distances(read(times, "--no-directed"))).isEqualTo(numbers("0 1 1 0"));
    assertThat(distances(read(",a,b\na,0,1\nb,2,0\n"))).isEqualTo(numbers("0 1 2 0"));
  }

  @Test
  void edgesWithoutLengthsCountOneEach() {
    for (String text : List.of("a b\nb c\n", "source,target\na,b\nb,c\n", "1 2\n2 3\n")) {
      assertThat(distances(read(text, "--format=edges"))).isEqualTo(numbers("0 1 2 1 0 1 2 1 0"));
    }
  }

  @Test
  void theFlagOverrulesAGuessAtDistances() {
    assertThat(points("0,3,5\n3,0,4\n5,4,0\n", "--format=csv")).isEqualTo(TRIANGLE);
    assertThat(read("3 2 2\n1 2 1\n2 3 4\n").suggestedK()).hasValue(2);
    assertThat(read("3 2 2\n1 2 1\n2 3 4\n", "--format=csv").rows()).isEqualTo(3);
  }

  @ParameterizedTest
  @CsvSource({"30,false", "30,true", "90,false", "90,true"})
  void shortestPathsAgreeWithFloydWarshall(int size, boolean directed) {
    Random random = new Random(7);
    double[] truth = new double[size * size];
    Arrays.setAll(truth, i -> i / size == i % size ? 0 : Double.POSITIVE_INFINITY);
    StringBuilder text = new StringBuilder();
    for (int edge = 0; edge < 3 * size; edge++) {
      int a = edge < size ? edge : random.nextInt(size);
      int b = edge < size ? (edge + 1) % size : random.nextInt(size);
      double length = random.nextInt(10) == 0 ? 0 : random.nextDouble();
      text.append(a + " " + b + " " + length + "\n");
      truth[a * size + b] = Math.min(length, truth[a * size + b]);
      truth[b * size + a] = directed ? truth[b * size + a] : truth[a * size + b];
    }
    for (int via = 0; via < size; via++) {
      for (int i = 0; i < truth.length; i++) {
        truth[i] = Math.min(truth[i], truth[i / size * size + via] + truth[via * size + i % size]);
      }
    }
    List<Double> found =
        distances(read(text.toString(), directed ? "--directed" : "--no-directed"));
    for (int i = 0; i < truth.length; i++) {
      assertThat(found.get(i)).isCloseTo(truth[i], within(1e-12));
    }
  }
}
