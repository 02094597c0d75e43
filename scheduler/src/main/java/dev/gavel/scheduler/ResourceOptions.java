package dev.gavel.scheduler;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * The command-line flags that bear on pipelined units and rate targets.
 *
 * @param bindUnits {@code --bind-units}
 * @param rateProfile {@code --rate-profile}, as an absolute path
 * @param profileDigest of that file's content, so that a change makes what was built out of date
 */
public record ResourceOptions(boolean bindUnits, @Nullable Path rateProfile, long profileDigest) {
  /** What an empty command line gives. */
  public static final ResourceOptions DEFAULT = new ResourceOptions(false, null, 0);
}
