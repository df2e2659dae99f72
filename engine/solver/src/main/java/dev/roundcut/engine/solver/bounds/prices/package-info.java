/**
 * Finds price certificates by column generation. A restricted master moves the prices on a pool of
 * sites, a pricing problem looks for the sites that earn most at them, and a prover shows that no
 * other earns more. Start at {@link dev.roundcut.engine.solver.bounds.prices.SumBounder}.
 *
 * <p>A price here is for a unit of weight. A certificate holds it times the client's weight.
 */
package dev.roundcut.engine.solver.bounds.prices;
