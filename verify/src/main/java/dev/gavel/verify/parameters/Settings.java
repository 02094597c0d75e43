package dev.gavel.verify.parameters;

import dev.gavel.verify.arithmetic.Term;
import dev.gavel.verilog.elaborate.LoopShapes;
import dev.gavel.verilog.source.VerilogFile;
import dev.gavel.verilog.source.parse.VerilogLexer;
import dev.gavel.verilog.source.parse.VerilogParser.DeclaratorContext;
import dev.gavel.verilog.source.parse.VerilogParser.ExpressionContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Gives the parameters that an instance can set their values, for one walk over a module. */
final class Settings {
  private final String module;
  private final List<ExpressionContext> assumptions;

  /** By name or position; null for the module that is being proved, whose parameters are free. */
  private final @Nullable Map<String, Sized> given;

  /** The parameters that can be set, and those that depend on them. */
  private final List<String> varying = new ArrayList<>();

  private final List<Term> covered = new ArrayList<>();
  private int position;

  Settings(String module, List<ExpressionContext> assumptions, @Nullable Map<String, Sized> given) {
    this.module = module;
    this.assumptions = assumptions;
    this.given = given;
  }

  /** What the values must meet for the module's own proof to cover them. */
  List<Term> covered() {
    return covered;
  }

  void declare(
      Declarer.Written written, DeclaratorContext declarator, Scope scope, boolean settable) {
    String name = VerilogFile.name(declarator.ID());
    boolean follows = varying.stream().anyMatch(other -> LoopShapes.mentions(declarator, other));
    if (settable || follows) {
      varying.add(name);
    }
    if (!settable) {
      scope.bind(name, Declarer.parameter(written, declarator, scope));
      return;
    }
    boolean derived =
        follows && assumptions.stream().noneMatch(each -> LoopShapes.mentions(each, name));
    Sized override =
        given == null ? null : given.getOrDefault(name, given.get(String.valueOf(position)));
    position++;
    boolean defaults = given == null ? derived : override == null;
    Binding byDefault = Declarer.parameter(written, declarator, defaults ? scope : scope.muted());
    if (given == null) {
      scope.bind(
          name,
          byDefault.withValue(
              derived ? derive(name, byDefault, scope) : free(name, declarator, byDefault, scope)));
      return;
    }
    Binding actual = override == null ? byDefault : Declarer.parameter(written, override, scope);
    scope.bind(name, actual);
    Term value = Objects.requireNonNull(actual.value());
    covered.add(scope.terms().truth(actual.type().equals(byDefault.type())));
    covered.add(
        derived || byDefault.type().real()
            ? value.equalTo(Objects.requireNonNull(byDefault.value()))
            : value.atLeast(least(name, byDefault, scope)));
  }

  private static Term derive(String name, Binding byDefault, Scope scope) {
    scope.proof.describe("%s as computed by default", name);
    return scope.proof.domain.derive(name, Objects.requireNonNull(byDefault.value()));
  }

  private Term free(String name, DeclaratorContext declarator, Binding byDefault, Scope scope) {
    Proof proof = scope.proof;
    Type type = byDefault.type();
    if (type.real()) {
      proof.describe("any %s", name);
      return proof.domain.inexact(name, List.of());
    }
    Term variable = proof.terms.variable(name);
    boolean text =
        declarator.expression() != null
            && declarator.expression().getStart().getType() == VerilogLexer.STRING;
    Term least = least(name, byDefault, scope);
    Term bound = variable.atLeast(least).and(text ? proof.terms.truth(true) : type.holds(variable));
    proof.domain.add(
        new Domain.Parameter(variable, type, Objects.requireNonNull(byDefault.value()), text),
        bound);
    String wording =
        least.isNumber(1) || (least.isNumber(0) && type.signed()) ? "%s >= " + least : "any %s";
    // An instance can give an untyped parameter a wider value, which its own proof must cover.
    proof.describe(
        type.wide() || text || !type.width().isNumber()
            ? wording
            : wording + " of " + type.width() + " bit(s)",
        name);
    return variable;
  }

  private Term least(String name, Binding byDefault, Scope scope) {
    Term value = Objects.requireNonNull(byDefault.value());
    if (value.isNumber() && value.value().signum() < 0) {
      return byDefault.type().width().plus(-1).exp2().negated();
    }
    return scope.terms().number(scope.proof.conventions.isSize(module, name) ? 1 : 0);
  }
}
