package dev.gavel.verilog.names;

import dev.gavel.ir.names.Identifiers;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;

/** The names taken in one module. Names that differ only in case count as the same. */
public final class Namespace {
  private final boolean removeDollar;
  private final Set<String> taken = new HashSet<>();

  public Namespace(boolean removeDollar) {
    this.removeDollar = removeDollar;
  }

  /** Takes a name that cannot change, such as a port's. */
  public void reserve(String name) {
    taken.add(name.toLowerCase(Locale.ROOT));
  }

  /** Whether {@link #claim} would need no suffix. */
  public boolean isFree(String wanted) {
    return !taken.contains(spell(wanted).toLowerCase(Locale.ROOT));
  }

  /** Takes the legal name nearest to {@code wanted}. A suffix counts only clashes of that name. */
  public String claim(String wanted) {
    String stem = spell(wanted);
    String name = stem;
    for (int suffix = 1; !taken.add(name.toLowerCase(Locale.ROOT)); suffix++) {
      name = stem + "_" + suffix;
    }
    return name;
  }

  private String spell(String wanted) {
    return Identifiers.legal(removeDollar ? wanted.replace('$', '_') : wanted);
  }
}
