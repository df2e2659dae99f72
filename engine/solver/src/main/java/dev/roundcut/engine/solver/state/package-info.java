/** The best solution and the best bound of a running solve. */
package dev.roundcut.engine.solver.state;
