/**
 * The clients as the search and the price bound read them.
 *
 * <p>{@link dev.roundcut.engine.solver.clients.ClientSet} answers their questions about distances,
 * with one subclass for each kind of space. {@link
 * dev.roundcut.engine.solver.clients.SummaryLevels} hands out the client sets of a problem: with
 * coordinates, summaries of several sizes, and at last the clients themselves.
 */
package dev.roundcut.engine.solver.clients;
