package dev.gavel.verify.parameters;

import dev.gavel.ir.diag.CompileError;
import dev.gavel.ir.diag.Diagnostic;
import dev.gavel.ir.diag.Diagnostics;
import dev.gavel.ir.diag.VerilogTrap;
import dev.gavel.ir.source.Span;
import dev.gavel.verilog.elaborate.Constant;
import dev.gavel.verilog.elaborate.Design;
import dev.gavel.verilog.lint.Linter;
import dev.gavel.verilog.width.ValueType;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What is taken for granted of a module's parameters, since Verilog has no way to say it. */
final class Conventions {
  private final Linter linter;
  private final Design design;
  private final Set<String> listed;
  private final Map<List<String>, Boolean> sizes = new HashMap<>();

  Conventions(Linter linter) {
    this.linter = linter;
    design = linter.design(new Diagnostics());
    listed = Set.copyOf(linter.modules());
  }

  /** Null if the module is missing or cannot be read. */
  Design.@Nullable Definition definition(String module) {
    try {
      return design.definition(module);
    } catch (CompileError unreadable) {
      return null;
    }
  }

  /** Whether the module is in the files that are linted, and so has a proof of its own. */
  boolean isListed(String module) {
    return listed.contains(module);
  }

  /** Whether the parameter is a size: at 0, unlike at its default, it leaves a vector no bits. */
  boolean isSize(String module, String parameter) {
    return sizes.computeIfAbsent(
        List.of(module, parameter),
        unused ->
            !empties(module, Map.of())
                .containsAll(
                    empties(
                        module,
                        Map.of(parameter, Constant.of(ValueType.INTEGER, BigInteger.ZERO)))));
  }

  private List<Span> empties(String module, Map<String, Constant> parameters) {
    Diagnostics findings = new Diagnostics();
    try {
      linter.design(findings).unit(module, parameters, Span.NONE);
    } catch (CompileError limit) {
      // What was found before the limit still counts.
      findings.report(limit.diagnostic());
    }
    return findings.all().stream()
        .filter(finding -> finding.code().equals(VerilogTrap.ZERO_WIDTH.code()))
        .map(Diagnostic::span)
        .toList();
  }
}
