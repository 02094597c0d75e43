package dev.gavel.scheduler;

import dev.gavel.scheduler.model.ArbiterPolicy;
import org.jspecify.annotations.Nullable;

/**
 * The command-line flags that bear on scheduling.
 *
 * @param splitIf {@code -split-if}
 * @param removeFalseRules {@code -remove-false-rules}
 * @param removeEmptyRules {@code -remove-empty-rules}
 * @param warnMethodUrgency {@code -warn-method-urgency}
 * @param warnActionShadowing {@code -warn-action-shadowing}
 * @param unsafeAlwaysReady {@code -unsafe-always-ready}: a failed proof is only a warning
 * @param arbiter {@code --arbiter}; null leaves starved rules to starve
 * @param removeStarvedRules {@code -remove-starved-rules}
 * @param rescheduleForPorts {@code -resource-simple}
 * @param forwardWrites {@code --forward-writes}
 * @param mergeIdenticalCalls {@code --merge-identical-calls}
 */
public record SchedulerOptions(
    boolean splitIf,
    boolean removeFalseRules,
    boolean removeEmptyRules,
    boolean warnMethodUrgency,
    boolean warnActionShadowing,
    boolean unsafeAlwaysReady,
    @Nullable ArbiterPolicy arbiter,
    boolean removeStarvedRules,
    boolean rescheduleForPorts,
    boolean forwardWrites,
    boolean mergeIdenticalCalls,
    ResourceOptions resources) {

  /** What an empty command line gives. */
  public static final SchedulerOptions DEFAULT =
      new SchedulerOptions(
          false,
          true,
          true,
          true,
          true,
          false,
          null,
          false,
          false,
          false,
          false,
          ResourceOptions.DEFAULT);
}
