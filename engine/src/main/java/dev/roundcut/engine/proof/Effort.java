package dev.roundcut.engine.proof;

import dev.roundcut.engine.Stats;

/** What a solve took, as data. */
public record Effort(
    double solveSeconds,
    double checkSeconds,
    long ellipsoidSteps,
    long cuts,
    long work,
    double bestCostFound)
    implements Stats {}
