package dev.roundcut.formats;

import static org.assertj.core.api.Assertions.assertThat;

import dev.roundcut.formats.input.Input;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Pairs that cannot be served, and graphs of any size. A ~ stands for a line end. */
final class GapsTest extends Reading {
  @ParameterizedTest
  @ValueSource(strings = {"", "NA", "null", "NaN", "inf", "Infinity", "∞", "-", "#N/A", "None"})
  void aCellWithoutADistanceIsAPairThatIsNotSent(String gap) {
    for (Input input :
        List.of(
            read("client,s,t~a,1,%s~b,2,3".formatted(gap), "--format=matrix"),
            read("client,site,km~a,s,1~a,t,%s~b,s,2~b,t,3".formatted(gap)))) {
      assertThat(input.instance().getPairs().getDistancesList()).containsExactly(1.0, 2.0, 3.0);
      assertThat(distances(input)).isEqualTo(numbers("1 inf 2 3"));
      assertThat(input.description()).contains("no route for 1 of the 4 pairs");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          from_id,to_id,travel_time~a,s,1~a,t,9~b,t,2~b,u,3 | 3 | 1 9 inf inf 2 3
          ,a,b,c~a,0,3,~b,4,0,5~c,,6,0                      | 0 | 0 3 inf 4 0 5 inf 6 0
          ,a,b,c~a,0,inf,inf~b,3,0,inf~c,5,4,0              | 0 | 0 inf inf 3 0 inf 5 4 0
          ,a,b,c~a,0,3,NA~b,,0,4~c,,,0                      | 0 | 0 3 inf 3 0 4 inf 4 0
          from,to,km~1,1,0~1,2,4~2,1,5~2,2,0~3,3,0          | 0 | 0 4 inf 5 0 inf inf inf 0
          client,site,km~1,1,0~1,2,4~2,1,5~2,3,1~3,3,0      | 3 | 0 4 inf 5 inf 1 inf inf 0
          {'durations':[[0,null],[4,0]]}                    | 0 | 0 inf 4 0
          {'durations':[[null,2],[4,null]]}                 | 2 | inf 2 4 inf
          {'sources_to_targets':[[{'time':1},{}]]}          | 2 | 1 inf
          """)
  void gapsAreKept(String text, int sites, String values) {
    Input input = read(text.replace('\'', '"'));
    assertThat(input.instance().hasPairs()).isTrue();
    assertThat(input.instance().getPairs().getSites()).isEqualTo(sites);
    assertThat(distances(input)).isEqualTo(numbers(values));
  }

  @Test
  void anArrayMayHoldInfinityAndNan() {
    byte[] array = npy("(2, 3)", 1, Double.POSITIVE_INFINITY, 3, Double.NaN, 5, 6);
    assertThat(distances(read(array, "--format=matrix"))).isEqualTo(numbers("1 inf 3 inf 5 6"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          client,s,t~a,1,#REF!~b,2,3~c,4,5   | --format=matrix | line 2, column t: "#REF!" is not a number
          client,s,t~a,1,-inf~b,2,3          | --format=matrix | line 2, column t
          client,s,t~a,1,2~b,2               | --format=matrix | line 3, column t: the row ends before it
          client,site,km~a,s,1~b,s,far~c,s,2 | --format=pairs  | line 3, column km: "far" is not a number
          client,site,km~a,s,NA~a,s,2        | --format=pairs  | line 3, column km: this pair has no distance above
          origin,destination,km~a,b,1~a,c,2~b,c,3~c,d,4 | ''   | or --format edges if the rows are roads
          """)
  void damageIsNoGap(String text, String flags, String expected) {
    assertThat(refusal(text, flags)).contains(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          from,to,km~a,b,1~b,c,2~c,a,3             | no site serves the client of its own id
          from,to,km~1,1,0~1,2,4~2,2,0~2,3,1~3,3,0 | no pair is listed both ways
          """)
  void aListThatMayMeanMoreThanItSaysGetsAWarning(String text, String expected) {
    assertThat(read(text, "--format=pairs").instance().hasPairs()).isTrue();
    assertThat(noted()).contains("warning", expected, "--format edges");
  }

  @Test
  void aGraphNeedNotBeConnected() {
    assertThat(distances(read("from,to,km~a,b,1~b,c,2", "--directed")))
        .isEqualTo(numbers("0 1 3 inf 0 2 inf inf 0"));
    assertThat(distances(read("4 2 1~1 2 5~2 3 5")))
        .endsWith(numbers("inf inf inf 0").toArray(Double[]::new));
  }

  @Test
  void whatIsSentGrowsWithTheRowsAndNotWithTheirSquare() {
    int size = 120_000;
    String roads =
        IntStream.range(0, size)
            .mapToObj(node -> node + " " + (node + 1) + " 2")
            .collect(Collectors.joining("\n"));
    assertThat(read(roads, "--format=edges").instance().getGraph().getLengthsCount())
        .isEqualTo(size);
    assertThat(read(roads, "--format=pairs").instance().getPairs().getDistancesCount())
        .isEqualTo(size);
    assertThat(refusal(roads)).contains("--format edges");
  }
}
