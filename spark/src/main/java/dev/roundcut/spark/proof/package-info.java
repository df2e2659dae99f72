/** Internal: deals blocks, certifies them, and checks the stored certificates. */
package dev.roundcut.spark.proof;
