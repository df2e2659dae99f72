/** Internal: the problem that tasks share, and their calls to the engine. */
package dev.roundcut.spark.problem;
