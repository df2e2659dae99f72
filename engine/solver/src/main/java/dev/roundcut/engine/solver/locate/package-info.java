/** Finds the best place for one centre. */
package dev.roundcut.engine.solver.locate;
