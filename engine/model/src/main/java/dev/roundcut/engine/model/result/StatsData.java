package dev.roundcut.engine.model.result;

import dev.roundcut.engine.Stats;
import java.util.OptionalDouble;

/** What a solve took, as data. */
public record StatsData(
    double solveSeconds,
    double checkSeconds,
    long ellipsoidSteps,
    long cuts,
    long work,
    double bestCostFound,
    OptionalDouble existingCost)
    implements Stats {}
