/** Internal: packed rows, and their exchange between tasks in an order that no retry changes. */
package dev.roundcut.spark.rows;
