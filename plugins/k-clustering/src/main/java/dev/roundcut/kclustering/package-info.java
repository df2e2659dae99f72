/** Objectives that add up a power of the distance to at most k centres. They share one rounding. */
package dev.roundcut.kclustering;
