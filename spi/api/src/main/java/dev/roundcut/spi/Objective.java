package dev.roundcut.spi;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A clustering objective. The host finds it with {@link java.util.ServiceLoader}, so it needs a
 * public constructor without arguments and a line in {@code
 * META-INF/services/dev.roundcut.spi.Objective}.
 *
 * <p>One instance serves all solves at once: it must be thread-safe, and its answers must depend on
 * the arguments alone. The host computes costs and bounds itself, from the {@link Goal}.
 */
public interface Objective {
  /** The version of this interface. It changes only if old plugins would stop working. */
  int SPI_VERSION = 1;

  /** Returns {@link #SPI_VERSION}, which the compiler copies into the plugin. */
  int spiVersion();

  /** The name that users type: lower-case letters, digits and hyphens. */
  String name();

  /**
   * Whether this objective gives way to another of the same name, which is otherwise an error. So a
   * new release can ship an objective under a name that a user's plugin already has.
   */
  default boolean isReplaceable() {
    return false;
  }

  /** What the objective minimises, in a sentence or two. */
  String description();

  /** The parameters. The host checks every value against them before it calls {@link #goal}. */
  List<Parameter> parameters();

  /**
   * States what to minimise. The checker calls this too, so it defines what a proof proves.
   *
   * @throws InvalidInputException if the arguments make no sense together
   */
  Goal goal(Clients clients, Arguments arguments);

  /**
   * The approximation factor that the rounding guarantees, if any. A result claims it only when its
   * certificate proves it.
   */
  default OptionalDouble factor(Goal goal) {
    return OptionalDouble.empty();
  }

  /** The multiple of a client's radius within which the rounding guarantees a centre. */
  default double stretch(Goal goal) {
    return 1;
  }

  /**
   * The relaxation, oracle and rounding for round-or-cut. Without them only the automatic method
   * can solve this objective.
   *
   * @param clients all the clients, or a block of them, in a metric space
   * @param goal the goal for those clients; a block has its share of the opening cost, and no
   *     outliers
   */
  default Optional<Relaxation> relax(Clients clients, Goal goal) {
    return Optional.empty();
  }
}
