package dev.gavel.frontend.eval;

import java.nio.file.Path;

/**
 * The settings of one evaluation.
 *
 * @param packageName of the module being elaborated, for {@code genPackageName}
 * @param moduleName for {@code genModuleName}
 * @param fileDirectory where files opened during elaboration are, if their names are relative
 * @param aggressiveConditions how {@code impCondOf} treats run-time choices
 * @param checkAssertions whether the Assert package builds its checks
 * @param stepWarningInterval the number of steps between warnings
 * @param maxStepIntervals the number of such intervals after which evaluation fails
 */
public record EvaluatorOptions(
    String packageName,
    String moduleName,
    Path fileDirectory,
    boolean aggressiveConditions,
    boolean checkAssertions,
    long stepWarningInterval,
    long maxStepIntervals) {
  public static final long DEFAULT_STEP_WARNING_INTERVAL = 100_000;
  public static final long DEFAULT_MAX_STEP_INTERVALS = 10;
}
