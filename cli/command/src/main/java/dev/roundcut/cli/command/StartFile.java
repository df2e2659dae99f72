package dev.roundcut.cli.command;

import dev.roundcut.formats.input.Input;
import dev.roundcut.v1.Center;
import dev.roundcut.v1.Constraints;
import dev.roundcut.v1.Instance;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * The new centres of --start. A saved answer lists the existing ones too, which are passed over.
 */
final class StartFile {
  private final Optional<Path> file;
  private final List<Center> all;
  private final int[] added;

  StartFile(Optional<Path> file, Input input) {
    this.file = file;
    this.all = file.map(input::readCenters).orElse(List.of());
    this.added =
        IntStream.range(0, all.size()).filter(i -> !exists(all.get(i), input.instance())).toArray();
  }

  List<Center> centers() {
    return IntStream.of(added).mapToObj(all::get).toList();
  }

  /** The flag and the file, and where one of {@link #centers} stands in it. */
  String place(OptionalInt center) {
    boolean known = center.isPresent() && center.getAsInt() < added.length;
    return "--start"
        + file.map(name -> " " + name).orElse("")
        + (known ? ", centre " + (added[center.getAsInt()] + 1) : "");
  }

  private static boolean exists(Center center, Instance instance) {
    Constraints rules = instance.getConstraints();
    if (!instance.hasPoints()) {
      return rules.getExistingSitesList().contains(center.getSite());
    }
    int width = instance.getPoints().getDimension();
    List<Double> packed = rules.getExistingCoordinatesList();
    return IntStream.range(0, packed.size() / width)
        .mapToObj(row -> packed.subList(row * width, (row + 1) * width))
        .anyMatch(center.getCoordinatesList()::equals);
  }
}
