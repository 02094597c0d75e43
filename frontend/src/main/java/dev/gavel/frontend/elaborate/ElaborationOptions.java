package dev.gavel.frontend.elaborate;

import dev.gavel.frontend.eval.Limits;
import java.nio.file.Path;

/**
 * The settings of elaboration, each with the command-line flag that it stands for.
 *
 * @param aggressiveConditions {@code -aggressive-conditions}
 * @param checkAssertions {@code -check-assert}
 * @param resetPrefix {@code -reset-prefix}
 * @param fileDirectory {@code -fdir}: where files opened during elaboration are
 * @param forSimulator {@code -sim}, which makes {@code genC} true
 */
public record ElaborationOptions(
    boolean aggressiveConditions,
    boolean checkAssertions,
    String resetPrefix,
    Path fileDirectory,
    boolean forSimulator,
    Limits limits) {
  public static final String DEFAULT_RESET_PREFIX = "RST_N";

  /** The settings when no flag is given. */
  public static ElaborationOptions defaults(Path fileDirectory) {
    return new ElaborationOptions(
        true, false, DEFAULT_RESET_PREFIX, fileDirectory, false, Limits.DEFAULT);
  }

  public ElaborationOptions withLimits(Limits changed) {
    return new ElaborationOptions(
        aggressiveConditions, checkAssertions, resetPrefix, fileDirectory, forSimulator, changed);
  }
}
