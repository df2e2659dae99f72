package dev.roundcut.cli.report;

import dev.roundcut.cli.answer.Answer;
import java.util.List;
import java.util.Optional;

/** The picture of an answer, layer upon layer, with its legend. */
final class ClusterPicture {
  /** An outline this many pixels away tells nothing, and browsers cannot draw so far. */
  private static final double FARTHEST_PIXEL = 1e5;

  private final Answer answer;
  private final PlotLayout layout;
  private final Palette palette;
  private final Reach reach;
  private final Frame frame;
  private final List<Reach.Outline> outlines;
  private final Optional<BaseMap> map;
  private final ClientLayer clients;
  private final SiteLayer sites;

  /** The picture of a layout that has a place for some mark. */
  ClusterPicture(Answer answer, PlotLayout layout, Palette palette) {
    this.answer = answer;
    this.layout = layout;
    this.palette = palette;
    this.reach = new Reach(answer, layout);
    this.frame = View.fit(layout, reach.outlines());
    this.outlines = reach.outlines().stream().filter(this::isNear).toList();
    this.map = layout.globe().map(globe -> new BaseMap(globe, frame));
    this.clients = new ClientLayer(answer, layout, palette, frame);
    this.sites = new SiteLayer(answer, layout, palette, frame);
  }

  void draw(Markup page) {
    Legend legend = legend();
    legend.writeSymbols(page);
    List<String> axes = layout.axisNames();
    double height = frame.up().firstPixel() + (axes.isEmpty() ? 0 : Frame.BOTTOM_MARGIN);
    Frame.openPicture(page, "clusters", height, "The clients, coloured by their centres");
    if (!axes.isEmpty()) {
      frame.drawAxes(page, axes.get(0), axes.get(1));
    }
    map.ifPresent(base -> base.draw(page));
    drawReach(page);
    clients.draw(page);
    sites.drawClosedSites(page);
    sites.drawCenters(page);
    NameLabels labels = new NameLabels(frame);
    sites.addTo(labels);
    clients.addTo(labels);
    sites.addClosedTo(labels);
    labels.draw(page);
    map.ifPresent(base -> base.drawScale(page));
    page.close("svg");
    legend.writeNotes(page);
  }

  private Legend legend() {
    Legend legend = new Legend();
    sites.addTo(legend);
    clients.addTo(legend);
    legend.add(!outlines.isEmpty(), "reach", reach.legend());
    map.ifPresent(base -> legend.note(base.caption()));
    layout.captions().forEach(legend::note);
    if (!answer.problem().getInstance().hasPoints() && (map.isPresent() || hasAxes())) {
      legend.note("Distances are the input's, not the picture's.");
    }
    return legend;
  }

  private boolean isNear(Reach.Outline outline) {
    return outline.ring().stream()
        .map(frame::pixel)
        .allMatch(pixel -> Math.hypot(pixel.x(), pixel.y()) < FARTHEST_PIXEL);
  }

  private boolean hasAxes() {
    return !layout.axisNames().isEmpty();
  }

  private void drawReach(Markup page) {
    if (outlines.isEmpty()) {
      return;
    }
    double left = frame.across().firstPixel();
    double width = frame.across().lastPixel() - left;
    page.open("clipPath", "id", "plot")
        .shape("rect", "x", left, "width", width, "height", frame.up().firstPixel())
        .close("clipPath")
        .open("g", "clip-path", "url(#plot)");
    for (Reach.Outline outline : outlines) {
      ClippedPath path = new ClippedPath(frame);
      path.addRing(outline.ring());
      if (outline.center() < 0) {
        path.draw(page, "reach needed");
      } else {
        path.draw(page, "reach", "color", palette.of(outline.center()));
      }
    }
    page.close("g");
  }
}
