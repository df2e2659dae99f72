/** JMH benchmarks of the engine's inner loops, each on one thread. */
package dev.roundcut.benchmarks;
