package dev.roundcut.spark.problem;

import dev.roundcut.engine.Control;
import dev.roundcut.engine.Instance;
import dev.roundcut.engine.Metric;
import dev.roundcut.engine.Options;
import dev.roundcut.engine.Problem;
import dev.roundcut.engine.Roundcut;
import dev.roundcut.engine.model.ObjectiveCatalog;
import dev.roundcut.engine.model.ServiceTerms;
import dev.roundcut.engine.model.ValidatedProblem;
import dev.roundcut.engine.model.budget.Budget;
import dev.roundcut.engine.model.instance.CoordinateData;
import dev.roundcut.engine.model.instance.InstanceData;
import dev.roundcut.spark.rows.Pile;
import dev.roundcut.spi.Goal;
import dev.roundcut.spi.Objective;
import dev.roundcut.spi.Parameter;
import java.io.Serializable;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A problem without its rows. It travels to the tasks, which find the plugin by its name. */
public final class Terms implements Serializable {
  private static final long serialVersionUID = 1;

  /** One thread, and no limit. The clock must never end a call, or a retry would differ. */
  static final Options UNTIMED =
      Options.defaults().withTimeLimit(Duration.ofSeconds(Long.MAX_VALUE)).withThreads(1);

  private final String name;
  private final TreeMap<String, String> parameters;
  private final Metric metric;
  private final int dimension;
  private final String[] columns;
  private final ExistingCenters existing;
  private transient @Nullable Objective plugin;
  private transient Map.@Nullable Entry<double[], ServiceTerms> latest;

  /** As in the engine, a column parameter is a number unless the data has a column of that name. */
  public Terms(
      String objective,
      Map<String, String> parameters,
      Metric metric,
      int dimension,
      double[][] existing,
      Predicate<String> hasColumn) {
    this.name = objective;
    this.parameters = new TreeMap<>(parameters);
    this.metric = metric;
    this.dimension = dimension;
    this.existing = new ExistingCenters(existing, metric, dimension);
    this.columns =
        columnParameters().stream()
            .filter(
                parameter -> {
                  String value = parameters.getOrDefault(parameter.name(), "");
                  return !parameter.acceptsNumber() || hasColumn.test(value) || !isNumber(value);
                })
            .map(parameter -> parameters.get(parameter.name()))
            .distinct()
            .toArray(String[]::new);
  }

  public Metric metric() {
    return metric;
  }

  public int dimension() {
    return dimension;
  }

  public ExistingCenters existing() {
    return existing;
  }

  /** The columns that parameters name. In a client, their entries follow the coordinates. */
  public List<String> columns() {
    return List.of(columns);
  }

  /** The number of values in a client. */
  public int width() {
    return dimension + columns.length;
  }

  /** The engine, with this objective alone. */
  public Roundcut engine() {
    return Roundcut.of(List.of(new SplitObjective(plugin(), 1)));
  }

  /** The problem for some rows. */
  public Problem problem(Pile pile) {
    Problem problem = Problem.of(name, new Instance(rows(pile)));
    for (Map.Entry<String, String> parameter : parameters.entrySet()) {
      problem = problem.with(parameter.getKey(), parameter.getValue());
    }
    return problem;
  }

  /** The engine's view of some rows. */
  public ValidatedProblem state(Pile pile) {
    return new ValidatedProblem(new SplitObjective(plugin(), 1), parameters, rows(pile), budget());
  }

  /**
   * The goal of some client. All clients share its opening rule, and differ only in their radii and
   * penalties.
   *
   * @throws dev.roundcut.spi.InvalidInputException if a parameter is wrong, or the goal depends on
   *     the clients as a whole
   */
  public Goal goal() {
    return state(someClient()).goal();
  }

  /** The goal of one client. Refuses a goal that changes when there are so many clients. */
  Goal goal(Pile client, long count) {
    Objective objective = new SplitObjective(plugin(), count);
    return new ValidatedProblem(objective, parameters, rows(client), budget()).goal();
  }

  /** A valid client that needs no data. */
  public Pile someClient() {
    double[] client = new double[width()];
    for (int i = 0; i < columns.length; i++) {
      double[] range = range(columns[i]);
      client[dimension + i] = Math.max(range[0], Math.min(1, range[1]));
    }
    return new Pile.Builder(width()).add(client, 1).build();
  }

  /** One client's limit and stated penalty, as client 0. Terms of its place may be another's. */
  public ServiceTerms serviceOf(double[] client) {
    double[] entries = Arrays.copyOfRange(client, dimension, width());
    Map.Entry<double[], ServiceTerms> known = latest;
    if (known == null || !Arrays.equals(known.getKey(), entries)) {
      Pile one = new Pile.Builder(width()).add(client, 1).build();
      known = Map.entry(entries, state(one).service());
      latest = known;
    }
    return known.getValue();
  }

  /** The values that a column may hold: the least, and then the greatest. */
  double[] range(String column) {
    double[] range = {-Double.MAX_VALUE, Double.MAX_VALUE};
    for (Parameter parameter : columnParameters()) {
      if (column.equals(parameters.get(parameter.name()))) {
        range[0] = Math.max(range[0], parameter.minimum().orElse(range[0]));
        range[1] = Math.min(range[1], parameter.maximum().orElse(range[1]));
      }
    }
    return range;
  }

  /** The rows of a problem that claims to be of these terms; empty if its shape is another. */
  public Optional<Pile> pileOf(Problem problem) {
    InstanceData rows = problem.instance().rows();
    if (!problem.objective().equals(name)
        || !problem.parameters().equals(parameters)
        || !(rows.space() instanceof CoordinateData points)
        || points.metric() != metric
        || points.dimension() != dimension
        || !existing.areAllOf(rows.constraints())
        || rows.isListed()
        || !rows.columns().keySet().equals(Set.of(columns))) {
      return Optional.empty();
    }
    Pile.Builder pile = new Pile.Builder(width());
    for (int row = 0; row < rows.count(); row++) {
      double[] client = Arrays.copyOf(rows.listedSite(row), width());
      for (int i = 0; i < columns.length; i++) {
        client[dimension + i] = Objects.requireNonNull(rows.columns().get(columns[i]))[row];
      }
      pile.add(client, rows.weight(row));
    }
    return Optional.of(pile.build());
  }

  /** A budget for the engine's parts. It starts no thread, and so needs no closing. */
  public static Budget budget() {
    return new Budget(UNTIMED, new Control(), Optional.empty());
  }

  private InstanceData rows(Pile pile) {
    InstanceData rows =
        InstanceData.points(pile.slice(0, dimension), dimension)
            .withMetric(metric)
            .withWeights(pile.weights())
            .withConstraints(existing.asConstraints());
    for (int i = 0; i < columns.length; i++) {
      rows = rows.withColumn(columns[i], pile.slice(dimension + i, 1));
    }
    return rows;
  }

  private List<Parameter> columnParameters() {
    return plugin().parameters().stream()
        .filter(p -> p.kind() == Parameter.Kind.COLUMN && parameters.containsKey(p.name()))
        .toList();
  }

  private static boolean isNumber(String text) {
    try {
      return !Double.isNaN(new BigDecimal(text.strip()).doubleValue());
    } catch (NumberFormatException notDecimal) {
      return false;
    }
  }

  private Objective plugin() {
    if (plugin == null) {
      plugin = new ObjectiveCatalog(ServiceLoader.load(Objective.class)).named(name);
    }
    return plugin;
  }
}
