/** Internal: finds centres from summaries, and costs them over all rows. */
package dev.roundcut.spark.solution;
