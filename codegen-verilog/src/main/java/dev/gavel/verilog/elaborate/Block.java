package dev.gavel.verilog.elaborate;

import dev.gavel.ir.diag.Diagnostics;
import dev.gavel.ir.diag.VerilogTrap;
import dev.gavel.ir.source.Span;
import dev.gavel.verilog.source.VerilogFile;
import dev.gavel.verilog.width.Scope;
import dev.gavel.verilog.width.ValueType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.antlr.v4.runtime.ParserRuleContext;
import org.jspecify.annotations.Nullable;

/** A scope of a module that is being elaborated. */
final class Block implements Scope {
  final VerilogFile file;
  final Unit unit;
  final Diagnostics findings;
  final Map<String, Symbol> symbols = new HashMap<>();
  final Map<String, Routine> routines = new HashMap<>();
  final Set<String> instances = new HashSet<>();

  /** Whether this is, or lies in, a function or task. */
  final boolean inRoutine;

  private final @Nullable Block outer;

  /** A function or task, with what it reads and writes outside itself. */
  record Routine(ValueType result, List<Symbol> formals, List<Access> reads, List<Access> writes) {
    Routine(ValueType result, List<Symbol> formals) {
      this(result, formals, new ArrayList<>(), new ArrayList<>());
    }
  }

  Block(VerilogFile file, Unit unit, Diagnostics findings) {
    this.file = file;
    this.unit = unit;
    this.findings = findings;
    outer = null;
    inRoutine = false;
  }

  Block(Block outer, boolean routine) {
    this.outer = outer;
    file = outer.file;
    unit = outer.unit;
    findings = outer.findings;
    inRoutine = routine || outer.inRoutine;
  }

  @Nullable Symbol find(String name) {
    Symbol symbol = symbols.get(name);
    return symbol == null && outer != null ? outer.find(name) : symbol;
  }

  @Nullable Routine findRoutine(String name) {
    Routine routine = routines.get(name);
    return routine == null && outer != null ? outer.findRoutine(name) : routine;
  }

  @Override
  public ValueType typeOf(String name) {
    Symbol symbol = find(name);
    Routine routine = findRoutine(name);
    return symbol != null ? symbol.type() : routine != null ? routine.result() : ValueType.BIT;
  }

  Span span(ParserRuleContext node) {
    return file.span(node);
  }

  void warn(VerilogTrap trap, ParserRuleContext node, Object... arguments) {
    findings.warning(trap, span(node), arguments);
  }

  /** An escaped name and a plain one of the same characters are the same. */
  static String plain(String identifier) {
    return identifier.startsWith("\\") ? identifier.substring(1) : identifier;
  }
}
