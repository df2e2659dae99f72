/**
 * Single-facility location: the best place for one centre, given the clients that it serves.
 *
 * <p>{@link dev.roundcut.engine.solver.locate.Loss} says what is minimised, and {@link
 * dev.roundcut.engine.solver.locate.Locator} picks the method that suits it and the metric.
 */
package dev.roundcut.engine.solver.locate;
