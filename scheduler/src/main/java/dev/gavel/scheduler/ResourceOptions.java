package dev.gavel.scheduler;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * The command-line flags that bear on pipelined units and rate targets.
 *
 * @param bindUnits {@code --bind-units}
 * @param rateProfile {@code --rate-profile}, as an absolute path
 * @param profileStamp changes when that file does, and so makes what was built with it out of date
 */
public record ResourceOptions(boolean bindUnits, @Nullable Path rateProfile, String profileStamp) {
  /** What an empty command line gives. */
  public static final ResourceOptions DEFAULT = new ResourceOptions(false, null);

  /** A dump can be far too large to read just for its stamp, so its size and time serve. */
  public ResourceOptions(boolean bindUnits, @Nullable Path rateProfile) {
    this(
        bindUnits,
        rateProfile,
        rateProfile == null
            ? ""
            : rateProfile.toFile().length() + "@" + rateProfile.toFile().lastModified());
  }
}
