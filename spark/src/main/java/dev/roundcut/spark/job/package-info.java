/** Internal: the spark-submit job. Its flags and its output stay compatible. */
package dev.roundcut.spark.job;
