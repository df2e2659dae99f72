package dev.roundcut.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** JSON records, and the tables of routing services. An apostrophe stands for a double quote. */
final class JsonTablesTest extends Reading {
  private static String json(String text) {
    return text.replace('\'', '"');
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[{'name':'a','x':1.234,'y':2},{'y':4,'x':3,'late':true}]",
        "{'x':1.234,'y':2}~{'x':3,'y':4}",
        "{'count':2,'rows':[{'at':{'x':1.234,'y':2}},{'at':{'x':3,'y':'4'}}]}",
        "[{'id':7,'embedding':[1.234,2]},{'id':9,'embedding':[3,4]}]",
        "{'a':{'0':1.234,'1':3},'b':{'0':2,'1':4}}",
        "{'x':[1.234,3],'y':[2,4]}",
        "{'columns':['x','y'],'index':[0,1],'data':[[1.234,2],[3,4]]}",
        "[['a',1.234,2],['b',3,4]]",
        "[{'type':'Point','x':1.234,'y':2},{'type':'Point','x':3,'y':4}]"
      })
  void recordsComeInManyForms(String text) {
    assertThat(points(json(text))).isEqualTo(numbers("1.234 2 3 4"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'code':'Ok','distances':[[0,30],[40,0]],'sources':[{'location':[1,2]}],'durations':[[0,3],[4,0]]}",
        "{'times':[[0,3],[4,0]],'distances':[[0,30],[40,0]]}",
        "{'sources_to_targets':{'durations':[[0,3],[4,0]],'distances':[[0,30],[40,0]]}}",
        "{'sources_to_targets':[[{'time':0,'distance':0},{'time':3,'distance':30}],[{'time':4,'distance':40},{'time':0,'distance':0}]]}",
        "{'origin_addresses':['a','b'],'rows':[{'elements':[{'duration':{'value':0},'distance':{'value':0}},{'duration':{'text':'3"
            + " s','value':3},'distance':{'value':30}}]},{'elements':[{'duration':{'value':4},'distance':{'value':40}},{'duration':{'value':0},'distance':{'value':0}}]}]}"
      })
  void aRoutingTableGivesDurationsOrDistances(String text) {
    assertThat(distances(read(json(text)))).isEqualTo(numbers("0 3 4 0"));
    assertThat(noted()).contains("--columns distances");
    assertThat(distances(read(json(text), "--columns=distances"))).isEqualTo(numbers("0 30 40 0"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          {'durations':[[0],[4,0]]}          | "" | this row has 2 cells, and those above have 1
          {'durations':[[0]]}                | --columns=distances | give durations
          {'durations':[[0]]}                | --format=edges | --format edges does not apply
          {'durations':[[0]]}                | --weight=1 | no column for the clients
          {'a':[{'x':1}],'b':[{'x':2}]}      | "" | several lists
          {'Ayr':[1,2],'Bath':[3,4]}         | "" | no list of records
          {'x':{'0':1,'1':2},'y':{'1':2,'0':1}} | "" | other rows
          [{'x':1,'x':2}]                    | "" | twice
          [{'x':1,'y':2},{'x':1}]            | "" | record 2, column y: the cell is empty
          [{'x':1,'y':2,'v':[1,2]}]          | "" | --columns
          [{'x':1}]                          | --skip=1 | --skip does not apply
          [{'x':1}]                          | --sheet=a | --sheet does not apply
          {'centers':[{'coordinates':[1]}]}  | "" | --start
          """)
  void aFaultIsNamed(String text, String flags, String expected) {
    assertThat(refusal(json(text), flags)).contains(expected);
  }

  @Test
  void recordsThatEachBringANewNameAreRefusedEarly() {
    String text =
        IntStream.range(0, 20_000)
            .mapToObj(i -> "{'k" + i + "':1}")
            .collect(Collectors.joining("~"));
    assertThat(refusal(json(text))).contains("unpacks to more than");
  }
}
