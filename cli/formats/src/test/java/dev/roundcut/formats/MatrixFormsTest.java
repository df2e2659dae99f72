package dev.roundcut.formats;

import static org.assertj.core.api.Assertions.assertThat;

import dev.roundcut.formats.input.Input;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Matrices with noise, ids and gaps. A ~ stands for a line end. */
final class MatrixFormsTest extends Reading {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0 3 5~3 1.1e-16 4~5 4 -2.2e-16           | 0 3 5 3 0 4 5 4 0 | rounding
          0 -2e-16 5~-2e-16 0 5~5 5 0              | 0 0 5 0 0 5 5 5 0 | rounding
          ,a,b,c~a,0,3,5~b,0,0,4~c,0,0,0           | 0 3 5 3 0 4 5 4 0 | lower triangle
          0,0,0~3,0,0~5,4,0                        | 0 3 5 3 0 4 5 4 0 | upper triangle
          ,a,b,c~a,NA,NA,NA~b,3,NA,NA~c,5,4,NA     | 0 3 5 3 0 4 5 4 0 | upper triangle
          0,1,2~0,3,5~3,0,4~5,4,0.0                | ''                | --header
          0,1,2~1,0,1~2,1,0                        | 0 1 2 1 0 1 2 1 0 | diagonal
          11,0,3,5~12,3,0,4~15,5,4,0               | 0 3 5 3 0 4 5 4 0 | diagonal
          zone,101,102,103~101,2,5,7~102,5,1,4~103,7,4,3 | 2 5 7 5 1 4 7 4 3 | labels
          ,3,1,2~1,7,2,5~2,4,5,1~3,3,7,4           | 2 5 7 5 1 4 7 4 3 | labels
          7 8 9~7 2 5 7~8 5 1 4~9 7 4 3            | 2 5 7 5 1 4 7 4 3 | labels
          ,a,b~a,2,1e9~b,1e9,1                     | 2 1e9 1e9 1       | labels
          0,3,5~3,0,-1~5,4,0                       | ''                | line 2, column 3: -1 is negative
          2,5,7~5,1,4~7,4,3                        | ''                | --format matrix
          """)
  void aSquareIsReadOrRefusedButNeverTakenForPoints(String text, String values, String said) {
    if (values.isEmpty()) {
      assertThat(refusal(text)).contains(said);
    } else {
      assertThat(distances(read(text))).isEqualTo(numbers(values));
      assertThat(noted()).contains(said);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "origin,1,2",
        "InputID,1,2",
        "ID,7,9",
        ",1,2",
        "block_no,1,2",
        "from/to,A,B",
        "Row Labels,s,t",
        "zone,Store 1,Store 2"
      })
  void aPivotsIdsAreNeitherASiteNorACoordinate(String header) {
    String text = header + "~101,1,9~205,2,8~150,30,7~411,30,9";
    assertThat(refusal(text)).contains("--format matrix");
    Input input = read(text, "--format=matrix");
    assertThat(distances(input)).isEqualTo(numbers("1 9 2 8 30 7 30 9"));
    assertThat(ids(input)).containsExactly("101", "205", "150", "411");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "block,North,South~101,1,9~205,2,8~150,30,7~411,30,9",
        "block,s1,s2~7,1,9~5,2,8~6,30,7~4,30,9",
        "1,1,9~2,2,8~3,30,7~4,30,9"
      })
  void aFirstColumnThatMayHoldIdsNeedsAFlag(String text) {
    assertThat(refusal(text, "--format=matrix")).contains("--id", "--columns");
    assertThat(distances(read(text, "--format=matrix --id=1")))
        .isEqualTo(numbers("1 9 2 8 30 7 30 9"));
    assertThat(distances(read(text, "--format=matrix --columns=1,2,3"))).hasSize(12);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          A B~1.5 0 5~2.5 3 4        | 0 5 3 4
          A B~7 0 5~7 3 4            | 0 5 3 4
          A B~~14 0 5~11 3 4~12 1 1  | 0 5 3 4 1 1
          A B~11 0 5                 | 0 5
          A~11 5~12 3                | 5 3
          """)
  void anyIdsUnderNoCornerNeedAFlag(String text, String values) {
    assertThat(refusal(text, "--format=matrix")).contains("--header", "--skip 1");
    assertThat(distances(read(text, "--format=matrix --header"))).isEqualTo(numbers(values));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ",from_id,1,2~0,101,1,9~1,205,2,8~2,150,30,7",
        ",zone,North,South~1,101,1,9~2,205,2,8~3,150,30,7",
        "1,2,from_id~1,9,101~2,8,205~30,7,150",
        "s1,tract,s2~1,101,9~2,205,8~30,150,7"
      })
  void idsAreNoSiteWhereverTheyStand(String text) {
    Input input = read(text, "--format=matrix --header");
    assertThat(distances(input)).isEqualTo(numbers("1 9 2 8 30 7"));
    assertThat(ids(input)).containsExactly("101", "205", "150");
  }

  @Test
  void aLaterColumnThatIsNamedLikeIdsNeedsAFlag() {
    String text = "name,zone_id,North,South~a,101,1,9~b,205,2,8";
    assertThat(refusal(text, "--format=matrix")).contains("--id zone_id");
    assertThat(distances(read(text, "--format=matrix --id=zone_id"))).isEqualTo(numbers("1 9 2 8"));
    assertThat(distances(read("name,City,Port~a,1,9~b,2,8", "--format=matrix")))
        .isEqualTo(numbers("1 9 2 8"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ",name,a,b,c~0,a,0,3,5~1,b,0,0,4~2,c,0,0,0",
        ",name,1,2,3~1,a,0,3,5~2,b,0,0,4~3,c,0,0,0"
      })
  void aSquareMayHaveBothRowNumbersAndNames(String text) {
    assertThat(distances(read(text, "--format=matrix --header")))
        .isEqualTo(numbers("0 3 5 3 0 4 5 4 0"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"0 3 5~3 0 4~5 4 0", "2 5 7~5 1 4~7 4 3"})
  void zoneIdsAboveASquareAreNoClientUnlessAFlagSaysSo(String square) {
    String text = "101,102,205~" + square.replace(' ', ',');
    assertThat(refusal(text)).contains("line 1", "--header");
    assertThat(refusal(text, "--format=matrix")).contains("line 1", "--header");
    assertThat(distances(read(text, "--format=matrix --header")))
        .isEqualTo(numbers(square.replace('~', ' ')));
    assertThat(read(text, "--no-header").rows()).isEqualTo(4);
  }

  @Test
  void aSiteMayBeNamedLikeAnAxis() {
    Input input =
        read("town,Long Beach,Reno,lat,lon~P,1,2,34,-118~Q,3,4,39,-119", "--format=matrix");
    assertThat(distances(input)).isEqualTo(numbers("1 2 3 4"));
    assertThat(noted()).contains("left out: lat, lon");
  }

  @Test
  void aClientWithoutAWeightCanBeLeftOutAndStaysASite() {
    Input input = read(",a,b,c,pop~a,0,3,5,1~b,3,0,4,~c,5,4,0,2", "--weight=pop --skip-incomplete");
    assertThat(distances(input)).isEqualTo(numbers("0 3 5 5 4 0"));
    assertThat(List.of(input.id(1), input.siteId(1))).containsExactly("c", "b");
  }
}
