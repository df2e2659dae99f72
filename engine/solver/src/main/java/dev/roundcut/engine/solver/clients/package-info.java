/**
 * The clients as the search and the prices read them: in tiles, and in summaries of several sizes.
 */
package dev.roundcut.engine.solver.clients;
