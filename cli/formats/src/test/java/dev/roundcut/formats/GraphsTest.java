package dev.roundcut.formats;

import static org.assertj.core.api.Assertions.assertThat;

import dev.roundcut.formats.input.Input;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Directions and ids in lists of edges. A ~ stands for a line end. */
final class GraphsTest extends Reading {
  /** A ring 1, 2, 3 with the lengths 1, 2, 4, of which only the first edge goes both ways. */
  private static final List<Double> RING = numbers("0 1 3 1 0 2 4 5 0");

  @ParameterizedTest
  @ValueSource(
      strings = {
        "id,source,target,cost,reverse_cost~1,1,2,1,1~2,2,3,2,-1~3,1,3,-1,4",
        "gid,length_m,source,target,cost,reverse_cost,x1,y1~1,9,1,2,1,1,0,0~2,9,2,3,2,-2,0,0~3,9,3,1,4,-4,0,0",
        "u,v,key,osmid,oneway,length,geometry~1,2,0,7,False,1,x~2,1,0,7,False,1,x~2,3,0,8,True,2,x~3,1,0,9,True,4,x",
        "from,to,km,one_way~1,2,1,no~2,3,2,yes~1,3,4,-1"
      })
  void aColumnOfDirectionsIsUsed(String text) {
    assertThat(distances(read(text))).isEqualTo(RING);
    assertThat(distances(read(text, "--directed"))).isEqualTo(RING);
    assertThat(distances(read(text, "--no-directed"))).isEqualTo(numbers("0 1 3 1 0 2 3 2 0"));
  }

  @Test
  void aTwoWayStreetKeepsTheLengthThatEachDirectionIsGiven() {
    assertThat(distances(read("u,v,oneway,time~1,2,no,5~2,1,no,7"))).isEqualTo(numbers("0 5 7 0"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          from,to,km,oneway~a,b,1,T | '' | column oneway: "T" is no clear direction
          source,target,km,cost,reverse_cost~1,2,5,1,-1 | --format=edges --columns=source,target,km | column reverse_cost
          u,v,oneway,length,travel_time~1,2,no,5,6 | '' | --columns u,v,length
          from,to,road~a,b,High Street | --format=edges | no column holds lengths
          1 2 5~2 3 4~3 4 1~4 1 7 | '' | --format edges
          from,to,day,fare,seats,duration~a,b,1,2,3,4~b,c,5,6,7,8 | '' | --format edges
          3 2 1~1 2 5~2 3 5 | --format=orlib --directed | --directed does not apply
          """)
  void whatCannotBeUsedIsNamed(String text, String flags, String expected) {
    assertThat(refusal(text, flags)).contains(expected);
  }

  @Test
  void idsAreComparedInOneUnicodeForm() {
    Input input = read("from,to,km~A,Caf\u00e9,3~Cafe\u0301,C,4~C,A,10");
    assertThat(distances(input)).isEqualTo(numbers("0 3 7 3 0 4 7 4 0"));
    assertThat(input.readCenters(file("start", "Cafe\u0301")).get(0).getSite()).isEqualTo(1);
    assertThat(noted()).doesNotContain("warning");
  }

  @Test
  void idsThatLookAlikeStayApart() {
    assertThat(ids(read("from,to,km~Ayr,b,1~b,ayr,2"))).containsExactly("Ayr", "b", "ayr");
    assertThat(noted()).contains("warning", "\"Ayr\" and \"ayr\" differ only in case");
    assertThat(ids(read("1.1 1.10 1~1.10 007 1~007 7 1", "--format=edges")))
        .containsExactly("1.1", "1.10", "007", "7");
    assertThat(read("from,to,km~9007199254740993,9007199254740992,1").rows()).isEqualTo(2);
  }
}
