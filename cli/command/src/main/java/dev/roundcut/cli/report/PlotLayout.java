package dev.roundcut.cli.report;

import dev.roundcut.cli.answer.Answer;
import dev.roundcut.cli.answer.FigureText;
import dev.roundcut.cli.answer.Geography;
import dev.roundcut.formats.input.Input;
import dev.roundcut.formats.text.AxisNames;
import dev.roundcut.v1.Center;
import dev.roundcut.v1.Instance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A place in the plane for each mark, as far as coordinates or distances give one. */
final class PlotLayout {
  private final Answer answer;
  private final Marks marks;
  private final double[] x;
  private final double[] y;
  private final List<String> captions = new ArrayList<>();
  private Optional<Globe> globe = Optional.empty();
  private List<String> axisNames = List.of();

  /** Which of two coordinates runs across. */
  private int across;

  private PlotLayout(Answer answer) {
    this.answer = answer;
    this.marks = new Marks(answer);
    this.x = new double[marks.size()];
    this.y = new double[marks.size()];
    Arrays.fill(x, Double.NaN);
  }

  static PlotLayout of(Answer answer) {
    PlotLayout layout = new PlotLayout(answer);
    Instance instance = answer.problem().getInstance();
    int dimension = answer.input().positionNames().size();
    if (dimension == 2 && layout.hasPositions()) {
      layout.onOwnAxes();
    } else if (!instance.hasPoints()) {
      Sketch.of(instance).ifPresent(layout::onSketch);
    } else if (dimension == 1) {
      layout.onLine();
    } else {
      layout.onPrincipalAxes(dimension);
    }
    layout.placeCentersAtClients();
    layout.tellOfMissingMarks();
    return layout;
  }

  Marks marks() {
    return marks;
  }

  /** Where a mark is drawn, or {@link Place#NOWHERE}. */
  Place place(int mark) {
    return new Place(x[mark], y[mark]);
  }

  Stream<Place> knownPlaces() {
    return IntStream.range(0, x.length).mapToObj(this::place).filter(Place::isKnown);
  }

  boolean isEmpty() {
    return knownPlaces().findAny().isEmpty();
  }

  /** The map, if the places are on one. */
  Optional<Globe> globe() {
    return globe;
  }

  /** The columns that run across and up; none if the directions mean nothing to the reader. */
  List<String> axisNames() {
    return axisNames;
  }

  /** How the places came about, and which marks have none. */
  List<String> captions() {
    return captions;
  }

  /** Two coordinates in the user's units, in the picture's order but not yet projected. */
  Place oriented(double[] position) {
    return new Place(position[across], position[1 - across]);
  }

  /** Whether the straight line between two marks would run across the whole map. */
  boolean tears(int one, int other) {
    return globe.isPresent() && globe.get().tears(unprojected(one), unprojected(other));
  }

  private Place unprojected(int mark) {
    return marks.position(mark).map(this::oriented).orElse(Place.NOWHERE);
  }

  private boolean hasPositions() {
    return IntStream.range(0, marks.size()).anyMatch(mark -> marks.position(mark).isPresent());
  }

  private void onOwnAxes() {
    Input input = answer.input();
    across = input.axes().map(AxisNames::east).orElse(0);
    placeAll(this::unprojected);
    if (Geography.of(input).isPresent() && knownPlaces().allMatch(p -> Math.abs(p.y()) <= 90)) {
      Globe map = new Globe(this::knownPlaces);
      placeAll(mark -> map.project(place(mark)));
      globe = Optional.of(map);
    } else {
      axisNames = List.of(input.positionNames().get(across), input.positionNames().get(1 - across));
    }
  }

  private void onLine() {
    SplittableRandom random = new SplittableRandom(0);
    placeAll(
        mark ->
            new Place(
                marks.position(mark).orElseThrow()[0],
                mark < marks.clients() ? random.nextDouble() : 0.5));
    axisNames = List.of(answer.input().positionNames().get(0), "");
    captions.add("The height of a dot means nothing: it only keeps the dots apart.");
  }

  private void onPrincipalAxes(int dimension) {
    PrincipalAxes axes = new PrincipalAxes(marks.clients(), marks::solvedPosition);
    placeAll(mark -> Place.of(axes.project(marks.solvedPosition(mark))));
    captions.add(
        "The first two principal axes of "
            + dimension
            + " dimensions, which show "
            + Math.round(100 * axes.share())
            + "% of the variance. Clusters that overlap here may lie apart.");
  }

  private void onSketch(Sketch sketch) {
    placeAll(mark -> mark < marks.clients() ? sketch.place(mark) : Place.NOWHERE);
    captions.add("A sketch from the distances alone: it is not a map.");
  }

  /** A centre without coordinates is drawn at the client that it is, or else at its nearest. */
  private void placeCentersAtClients() {
    boolean listed = answer.input().listsSites();
    int moved = 0;
    for (int center = 0; center < marks.centers().size(); center++) {
      Center open = marks.centers().get(center);
      int nearest = answer.hasSolution() ? answer.cluster(center).nearestRow() : -1;
      int row = listed ? nearest : open.getSite();
      if (!place(marks.ofCenter(center)).isKnown() && row >= 0 && place(row).isKnown()) {
        put(marks.ofCenter(center), place(row));
        moved++;
      }
    }
    if (listed && moved > 0) {
      captions.add(
          (moved == marks.centers().size() ? "Each centre" : "A centre without coordinates")
              + " is drawn at its nearest client.");
    }
  }

  private void tellOfMissingMarks() {
    List<String> missing = new ArrayList<>();
    countMissing(0, marks.clients(), "client").ifPresent(missing::add);
    countMissing(marks.clients(), marks.ofClosedSite(0), "centre").ifPresent(missing::add);
    countMissing(marks.ofClosedSite(0), marks.size(), "closed site").ifPresent(missing::add);
    if (!missing.isEmpty()) {
      captions.add("Not drawn, for lack of coordinates: " + String.join(", ", missing) + ".");
    }
  }

  private Optional<String> countMissing(int first, int end, String noun) {
    long count = IntStream.range(first, end).filter(mark -> !place(mark).isKnown()).count();
    return count == 0 ? Optional.empty() : Optional.of(FigureText.count(count, noun));
  }

  private void placeAll(IntFunction<Place> where) {
    for (int mark = 0; mark < x.length; mark++) {
      put(mark, where.apply(mark));
    }
  }

  private void put(int mark, Place place) {
    x[mark] = place.x();
    y[mark] = place.y();
  }
}
