package dev.gavel.verify.generators.check;

import java.util.List;
import java.util.Map;

/**
 * What checking some packages found.
 *
 * @param definitions how many definitions and instance methods were checked
 * @param staticArguments for each that has any, the arguments that must be known during
 *     elaboration, though their types allow signals
 */
public record Report(
    int definitions, List<Finding> findings, Map<String, List<String>> staticArguments) {
  public long count(Verdict verdict) {
    return findings.stream().filter(finding -> finding.verdict() == verdict).count();
  }
}
