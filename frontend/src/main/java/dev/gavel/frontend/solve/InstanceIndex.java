package dev.gavel.frontend.solve;

import dev.gavel.frontend.symbols.Packages;
/** The instances that a set of packages declares, with what has been learnt about them. */
public final class InstanceIndex {
  private final Packages packages;

  public InstanceIndex(Packages packages) {
    this.packages = packages;
  }

  public Packages packages() {
    return packages;
  }
}
