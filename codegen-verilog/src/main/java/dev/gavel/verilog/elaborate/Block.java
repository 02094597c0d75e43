package dev.gavel.verilog.elaborate;

import dev.gavel.ir.diag.CompileError;
import dev.gavel.ir.diag.Diagnostics;
import dev.gavel.ir.diag.VerilogTrap;
import dev.gavel.ir.source.Span;
import dev.gavel.verilog.source.VerilogFile;
import dev.gavel.verilog.width.Scope;
import dev.gavel.verilog.width.ValueType;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.tree.ParseTree;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.jspecify.annotations.Nullable;

/** A scope of a module that is being elaborated. */
final class Block implements Scope {
  final VerilogFile file;
  final Unit unit;
  final Diagnostics findings;
  final Map<String, Symbol> symbols = new HashMap<>();
  final Set<String> instances = new HashSet<>();

  /** Each makes its routine, which happens on first need. */
  final Map<String, Supplier<Routine>> routines = new HashMap<>();

  /** The named generate blocks, as {@code name} or {@code name[3]}. */
  final Map<String, Block> scopes = new HashMap<>();

  /** Whether this is, or lies in, a function or task. */
  final boolean inRoutine;

  private final @Nullable Block outer;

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
    return lookUp(block -> block.symbols.get(name));
  }

  @Nullable Routine findRoutine(String name) {
    Supplier<Routine> routine = lookUp(block -> block.routines.get(name));
    return routine == null ? null : routine.get();
  }

  @Nullable Block findScope(String name) {
    return lookUp(block -> block.scopes.get(name));
  }

  private <T> @Nullable T lookUp(Function<Block, @Nullable T> in) {
    for (Block block = this; block != null; block = block.outer) {
      T found = in.apply(block);
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  @Override
  public ValueType typeOf(String name) {
    Symbol symbol = find(name);
    if (symbol != null) {
      return symbol.type();
    }
    Routine routine = findRoutine(name);
    return routine != null ? routine.result().type() : ValueType.BIT;
  }

  Span span(ParserRuleContext node) {
    return file.span(node);
  }

  void warn(VerilogTrap trap, ParserRuleContext node, Object... arguments) {
    findings.warning(trap, span(node), arguments);
  }

  CompileError unsupported(ParserRuleContext node, String what) {
    return VerilogTrap.UNSUPPORTED.error(span(node), what);
  }

  /** A fault in one part is reported, and the others are still checked. */
  void attempt(ParseTree part, Runnable work) {
    try {
      work.run();
    } catch (CompileError e) {
      if (e.diagnostic().code().equals(VerilogTrap.LIMIT.code())) {
        throw e;
      }
      findings.report(e.diagnostic());
      giveUpOn(part);
    }
  }

  /** Notes that the signals named in a part that is not understood may be driven there. */
  void giveUpOn(ParseTree part) {
    Symbol symbol = part instanceof TerminalNode word ? find(VerilogFile.name(word)) : null;
    if (symbol != null) {
      unit.opaque.add(Access.whole(symbol, symbol.span()));
    }
    for (int i = 0; i < part.getChildCount(); i++) {
      giveUpOn(part.getChild(i));
    }
  }
}
