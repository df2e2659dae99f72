package dev.roundcut.formats.input;

import dev.roundcut.formats.BadInputException;
import dev.roundcut.formats.layout.ColumnChoices;
import dev.roundcut.formats.layout.FileData;
import dev.roundcut.formats.text.Encoding;
import dev.roundcut.formats.text.Source;
import dev.roundcut.v1.Placement;
import java.nio.file.Path;
import java.util.function.Consumer;

/** Reads an input file into an instance. */
public final class InputReader {
  private InputReader() {}

  /** Reads the input, and hands on what the user should know of the choices made. */
  public static Input read(Path file, ReadOptions options, Consumer<String> notes) {
    Source source = new Source(file, Encoding.of(options.encoding()), notes);
    OtherFiles others =
        new OtherFiles(file, options.table(), options.encoding(), options.choices().id(), notes);
    return OtherFiles.withinMemory(source, () -> assemble(source, options, others));
  }

  private static Input assemble(Source source, ReadOptions options, OtherFiles others) {
    ColumnChoices choices = options.choices();
    SpaceOptions space = options.space();
    Placement placement = space.placement();
    Boolean directed = options.directed();
    boolean wantsPoints = space.needsCoordinates();
    FileData data =
        new Loader(source, options.table(), choices).load(options.format(), wantsPoints, directed);
    InstanceBuilder assembly = new InstanceBuilder(choices, placement, others);
    if (data instanceof FileData.DistanceData distances) {
      refuseIf(
          wantsPoints,
          source.name()
              + " holds distances, and --metric, --standardize and --sites are for coordinates;"
              + " drop them (a matrix lists its sites as columns)");
      refuseIf(
          !distances.sites().isEmpty() && placement != Placement.PLACEMENT_UNSPECIFIED,
          source.name()
              + " holds costs from clients to sites, so centres open at its columns; drop"
              + " --centers, or give the columns the labels of the rows and 0 on the diagonal");
      return assembly.matrix(distances);
    }
    refuseIf(directed != null, "--directed is for edge lists; drop it, or add --format edges");
    return assembly.points(
        (FileData.PointData) data, space.metric(), space.standardize(), space.sites());
  }

  private static void refuseIf(boolean conflict, String message) {
    if (conflict) {
      throw new BadInputException(message);
    }
  }
}
