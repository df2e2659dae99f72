/**
 * Roundcut on Apache Spark. Start at {@link dev.roundcut.spark.RoundcutClustering}.
 *
 * <p>This package stays compatible from release to release. The packages below this one are
 * internal, whatever their modifiers.
 */
package dev.roundcut.spark;
