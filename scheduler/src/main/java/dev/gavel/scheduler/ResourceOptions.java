package dev.gavel.scheduler;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * The command-line flags that bear on pipelined units and rate targets.
 *
 * @param bindUnits {@code --bind-units}
 * @param rateProfile {@code --rate-profile}
 */
public record ResourceOptions(boolean bindUnits, @Nullable Path rateProfile) {
  /** What an empty command line gives. */
  public static final ResourceOptions DEFAULT = new ResourceOptions(false, null);
}
