package dev.roundcut.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.roundcut.formats.input.Input;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Existing centres and rules among coordinates. A ~ stands for a line end. */
final class PointRulesTest extends Reading {
  private static final String TOWNS = "name,x,y~a,0,0~b,4,2";

  private static List<Double> existing(Input input) {
    return input.instance().getConstraints().getExistingCoordinatesList();
  }

  @Test
  void theColumnOfARuleIsNoCoordinate() {
    Input input =
        read(
            "x,rent,y,limit~1,5,2,9~3,6,4,8",
            "--centers=clients --site-cost=rent --max-distance=limit");
    assertThat(coordinates(input)).isEqualTo(numbers("1 2 3 4"));
    assertThat(input.instance().getConstraints().getSiteCostsList()).isEqualTo(numbers("5 6"));
    assertThat(input.instance().getConstraints().getMaxDistancesList()).isEqualTo(numbers("9 8"));
    input =
        read(
            TOWNS,
            "--site-cost=rent --site-id=no --sites=" + file("sites", "rent,p,no,q~5,1,70,2"));
    assertThat(input.instance().getPoints().getSitesList()).isEqualTo(numbers("1 2"));
    assertThat(input.siteId(0)).isEqualTo("70");
  }

  @Test
  void aNumberIsTheLimitItselfAndASignMakesItAColumn() {
    assertThat(
            read("1,2,7~3,4,8", "--max-distance=3")
                .instance()
                .getConstraints()
                .getMaxDistancesList())
        .containsExactly(3.0);
    assertThat(points("1,2,7~3,4,8", "--max-distance=#3")).isEqualTo(numbers("1 2 3 4"));
    assertThat(read(TOWNS).instance().hasConstraints()).isFalse();
  }

  @Test
  void aWholeNumberForAParameterNamesAColumn() {
    Flags flags = options(file("in", "1,2,7~3,4,8").toString());
    assertThat(
            flags.read(Set.of("3"), notes::add).instance().getColumnsOrThrow("3").getValuesList())
        .isEqualTo(numbers("7 8"));
    assertThatThrownBy(() -> flags.read(Set.of("4"), notes::add)).hasMessageContaining("--param");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "depot,y,x,beds~old,2,4,30",
        "4 2",
        "[[4,2]]",
        "b",
        "name,state~b,open",
        "{\"centers\":[{\"coordinates\":[4,2],\"existing\":true,\"load\":2}]}"
      })
  void existingCentresAreOnTheScaleOfTheClients(String text) {
    String flags = "--id=name --existing=" + file("existing", text);
    assertThat(existing(read(TOWNS, flags))).isEqualTo(numbers("4 2"));
    Input scaled = read(TOWNS, flags, "--standardize");
    assertThat(existing(scaled)).isEqualTo(numbers("1 1"));
    assertThat(scaled.existing().position(0).orElseThrow()).containsExactly(4, 2);
  }

  @Test
  void anExistingCentreMayBeNamedAsASite() {
    String sites = "--sites=" + file("sites", "id,x,y~s,1,1~t,2,3~u,5,5~u,6,6");
    Input input = read(TOWNS, sites, "--existing=" + file("existing", "t"));
    assertThat(existing(input)).isEqualTo(numbers("2 3"));
    assertThat(input.existing().id(0)).isEqualTo("t");
    assertThat(refusal(TOWNS, sites, "--existing=" + file("existing", "u")))
        .contains("/sites, line 5: site \"u\" is listed twice");
    assertThat(refusal(TOWNS, sites, "--existing=" + file("existing", "id~t~v")))
        .contains("line 3", "unknown site \"v\"");
    assertThat(refusal(TOWNS, sites, "--site-id=id")).contains("listed twice");
  }

  @Test
  void centresAnywhereHaveNoSiteCosts() {
    assertThat(refusal("x,rent~1,2", "--site-cost=rent"))
        .contains("--sites FILE, or --centers clients");
  }
}
