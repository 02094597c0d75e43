package dev.gavel.frontend.solve;

import dev.gavel.frontend.core.Core;
import dev.gavel.frontend.symbols.InstanceDecl;
import dev.gavel.frontend.types.Predicate;
import dev.gavel.frontend.types.Type;
import dev.gavel.frontend.types.Types;
import dev.gavel.ir.source.Span;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A proviso that some expression needs, and once it is solved, the evidence for it. It keeps the
 * givens of the place where it arose, so it can be solved at any later time.
 */
public final class Wanted {
  /** How a class proviso came to hold. */
  sealed interface Evidence {
    /** By arithmetic, which leaves no dictionary. */
    record Proved() implements Evidence {}

    /** By a dictionary that is already at hand. */
    record Known(Core dictionary) implements Evidence {}

    /** By an instance, given what its own provisos want. */
    record Instance(InstanceDecl instance, List<Type> types, List<Wanted> provisos)
        implements Evidence {}

    /** By the shape of the type, for {@code Generic}. */
    record Structural() implements Evidence {}

    /** By the same proviso with its associated types worked out. */
    record Restated(Wanted simpler) implements Evidence {}

    /** By the dictionary of an equal proviso, of which this one is a part. */
    record Enclosing(Wanted outer) implements Evidence {}
  }

  private final Predicate predicate;
  private final Givens givens;
  private final Span span;
  private final @Nullable Wanted parent;
  private final int depth;
  private @Nullable Evidence evidence;
  private boolean refuted;
  private int fingerprint;
  private @Nullable Set<Type.Meta> blockers;

  public Wanted(Predicate predicate, Givens givens, Span span) {
    this(predicate, givens, span, null);
  }

  private Wanted(Predicate predicate, Givens givens, Span span, @Nullable Wanted parent) {
    this.predicate = predicate;
    this.givens = givens;
    this.span = span;
    this.parent = parent;
    this.depth = parent == null ? 0 : parent.depth + 1;
  }

  /** Returns a proviso that this one has been reduced to. */
  Wanted child(Predicate part) {
    return new Wanted(part, givens, span, this);
  }

  /** The proviso, with all that is known so far filled in. */
  public Predicate predicate() {
    return predicate.zonk();
  }

  public Givens givens() {
    return givens;
  }

  public Span span() {
    return span;
  }

  /** The proviso whose instance needs this one; null for one that an expression needs itself. */
  public @Nullable Wanted parent() {
    return parent;
  }

  /** The outermost {@link #parent}, or this proviso if it has none. */
  public Wanted root() {
    Wanted root = this;
    while (root.parent != null) {
      root = root.parent;
    }
    return root;
  }

  /** Whether this cannot hold, whatever its variables stand for and whatever else is assumed. */
  public boolean isRefuted() {
    return refuted;
  }

  /** Whether this is needed, through instances, by a proviso on the same class and first type. */
  public boolean isCircular() {
    Type first = Types.zonk(predicate.arguments().get(0));
    for (Wanted outer = parent; outer != null; outer = outer.parent) {
      if (outer.predicate.className().equals(predicate.className())
          && Types.zonk(outer.predicate.arguments().get(0)).equals(first)) {
        return true;
      }
    }
    return false;
  }

  /** Settles an unsolved proviso by making it a proviso of a definition that is generalised. */
  public void supply(Core dictionary) {
    evidence = new Evidence.Known(dictionary);
  }

  /** Returns an unsolved twin, which keeps what is now known even if that is rolled back. */
  Wanted copy() {
    Wanted copy = new Wanted(predicate(), givens, span, parent);
    copy.refuted = refuted;
    return copy;
  }

  /** The proviso as it was first stated, for when zonking it would be wasted. */
  Predicate written() {
    return predicate;
  }

  /** Starts an attempt; if it fails, another is useless until one of these is solved. */
  void blockOn(Set<Type.Meta> metas) {
    blockers = metas;
    refuted = false;
  }

  boolean isStillBlocked() {
    if (blockers == null || givens.hasMetas()) {
      return false;
    }
    for (Type.Meta blocker : blockers) {
      if (blocker.solution() != null) {
        return false;
      }
    }
    return true;
  }

  /** A hash of the arguments that chose the evidence, for finding a repetition quickly. */
  int fingerprint() {
    return fingerprint;
  }

  void setFingerprint(int hash) {
    fingerprint = hash;
  }

  int depth() {
    return depth;
  }

  @Nullable Evidence evidence() {
    return evidence;
  }

  void setEvidence(@Nullable Evidence found) {
    evidence = found;
  }

  void setRefuted(boolean isRefuted) {
    refuted = isRefuted;
  }

  @Override
  public String toString() {
    return predicate().toString();
  }
}
