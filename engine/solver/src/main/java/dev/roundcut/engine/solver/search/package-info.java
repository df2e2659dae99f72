/** Looks for the best centres. */
package dev.roundcut.engine.solver.search;
