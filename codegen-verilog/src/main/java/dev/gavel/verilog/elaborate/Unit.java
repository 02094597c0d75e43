package dev.gavel.verilog.elaborate;

import dev.gavel.ir.source.Span;
import dev.gavel.verilog.tree.Expression;
import dev.gavel.verilog.width.Typed;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A module elaborated for one set of parameter values. Only the elaborator adds to it. */
public final class Unit {
  private final String name;
  final Map<String, Symbol> ports = new LinkedHashMap<>();
  final List<Symbol> parameters = new ArrayList<>();
  final List<Symbol> signals = new ArrayList<>();
  final List<Site> sites = new ArrayList<>();
  final List<Activity> activities = new ArrayList<>();
  final List<Routine> routines = new ArrayList<>();
  final List<Child> children = new ArrayList<>();
  final IdentityHashMap<Expression, Origin> origins = new IdentityHashMap<>();

  /** The signals on something that could not be elaborated, which may or may not drive them. */
  final List<Access> opaque = new ArrayList<>();

  /** An instance, or an array of {@code copies} instances. */
  public record Child(String name, Unit unit, long copies, Span span, List<Pin> pins) {}

  /** A port of an instance, with its value if it is an input, or else the target that it drives. */
  public record Pin(Symbol port, Typed actual) {}

  Unit(String name) {
    this.name = name;
  }

  public String name() {
    return name;
  }

  /** By the name that instances use, in order. */
  public Map<String, Symbol> ports() {
    return ports;
  }

  /** Those that an instance can set, in order. */
  public List<Symbol> parameters() {
    return parameters;
  }

  /** The nets and variables outside routines. */
  public List<Symbol> signals() {
    return signals;
  }

  public List<Site> sites() {
    return sites;
  }

  public List<Activity> activities() {
    return activities;
  }

  public List<Routine> routines() {
    return routines;
  }

  /** The first function or task of this name, in any scope. */
  public @Nullable Routine function(String wanted) {
    return routines.stream()
        .filter(routine -> routine.name().equals(wanted))
        .findFirst()
        .orElse(null);
  }

  public List<Child> children() {
    return children;
  }

  public List<Access> opaque() {
    return opaque;
  }

  /** Null for a node that the elaborator made up. */
  public @Nullable Origin originOf(Expression expression) {
    return origins.get(expression);
  }
}
