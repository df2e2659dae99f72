/**
 * Local search for good centres. Start at {@code PhasedSearch}, which builds a first solution, then
 * lowers the radius or the stretch (<i>minimax</i>), and then the sum (<i>minisum</i>). A {@code
 * Strategy} supplies those three for one kind of placement:
 *
 * <ul>
 *   <li>{@code ContinuousStrategy}, for centres anywhere among coordinates. Both phases run {@code
 *       IteratedLocalSearch}, under different losses: a {@code Perturbation} of a {@code
 *       Clustering}, and then {@code LocationAllocation}.
 *   <li>{@code DiscreteStrategy}, for listed sites in any space. Its phases run {@code
 *       WeightedCovering} and {@code SwapAnnealing}, which both price swaps by {@code
 *       FastInterchange}.
 * </ul>
 *
 * <p>The number of parallel tasks never depends on the threads, and each task has random numbers of
 * its own. So a seed gives the same answer on any number of threads.
 */
package dev.roundcut.engine.solver.search;
