package dev.roundcut.engine.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.roundcut.engine.PluginException;
import dev.roundcut.spi.Goal;
import dev.roundcut.spi.Objective;
import java.util.List;
import org.junit.jupiter.api.Test;

class ObjectiveCatalogTest {
  private final Objective shipped = named("cover", /* replaceable= */ true);
  private final Objective own = named("cover", /* replaceable= */ false);

  private static Objective named(String name, boolean replaceable) {
    return new FixedObjective(name, replaceable, List.of(), arguments -> Goal.radius(1, 0));
  }

  @Test
  void aReplaceableObjectiveGivesWayInEitherOrder() {
    assertThat(new ObjectiveCatalog(List.of(shipped)).named("cover")).isSameAs(shipped);
    assertThat(new ObjectiveCatalog(List.of(shipped, own)).objectives()).containsExactly(own);
    assertThat(new ObjectiveCatalog(List.of(own, shipped)).objectives()).containsExactly(own);
  }

  @Test
  void twoOfEqualStandingCannotShareAName() {
    for (List<Objective> clash :
        List.of(List.of(own, own), List.of(shipped, shipped), List.of(own, shipped, own))) {
      assertThatThrownBy(() -> new ObjectiveCatalog(clash))
          .isInstanceOf(PluginException.class)
          .hasMessageContaining("share the name");
    }
  }
}
