package dev.gavel.frontend.eval;

import dev.gavel.ir.source.Span;
import java.nio.file.Path;

/**
 * The settings of one evaluation.
 *
 * @param packageName of the module being elaborated, for {@code genPackageName}
 * @param moduleName for {@code genModuleName}
 * @param span of the module's definition
 * @param fileDirectory where files opened during elaboration are, if their names are relative
 * @param aggressiveConditions how {@code impCondOf} treats run-time choices
 * @param checkAssertions whether the Assert package builds its checks
 */
public record EvaluatorOptions(
    String packageName,
    String moduleName,
    Span span,
    Path fileDirectory,
    boolean aggressiveConditions,
    boolean checkAssertions,
    Limits limits) {}
