package dev.gavel.verilog.elaborate;

import dev.gavel.ir.diag.VerilogTrap;
import dev.gavel.verilog.source.VerilogFile;
import dev.gavel.verilog.source.parse.VerilogParser;
import dev.gavel.verilog.source.parse.VerilogParser.DeclarationContext;
import dev.gavel.verilog.source.parse.VerilogParser.DeclaratorContext;
import dev.gavel.verilog.source.parse.VerilogParser.EventContext;
import dev.gavel.verilog.source.parse.VerilogParser.EventStatementContext;
import dev.gavel.verilog.source.parse.VerilogParser.HeaderEntryContext;
import dev.gavel.verilog.source.parse.VerilogParser.ProcessItemContext;
import dev.gavel.verilog.source.parse.VerilogParser.ReferenceContext;
import dev.gavel.verilog.source.parse.VerilogParser.RoutineItemContext;
import dev.gavel.verilog.source.parse.VerilogParser.StatementContext;
import dev.gavel.verilog.source.parse.VerilogParser.TargetContext;
import dev.gavel.verilog.width.Typed;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.antlr.v4.runtime.tree.ParseTree;
import org.antlr.v4.runtime.tree.Trees;

/** Elaborates always and initial blocks, functions and tasks. */
final class Processes {
  private Processes() {}

  static void process(ProcessItemContext item, Block block) {
    StatementContext body = item.statement();
    List<Activity.Edge> edges = new ArrayList<>();
    List<Typed> levels = new ArrayList<>();
    Activity.Kind kind =
        switch (item.kind.getText()) {
          case "always_comb" -> Activity.Kind.ALWAYS_COMB;
          case "always_latch" -> Activity.Kind.ALWAYS_LATCH;
          default -> Activity.Kind.BEHAVIOURAL;
        };
    if (!item.kind.getText().equals("initial") && body instanceof EventStatementContext wait) {
      for (EventContext event : wait.event()) {
        Typed signal = new Binder(block).alone(event.expression(), Site.Role.OTHER);
        if (event.edge == null) {
          levels.add(signal);
        } else {
          edges.add(new Activity.Edge(event.edge.getText().equals("posedge"), signal));
        }
      }
      kind = levels.isEmpty() ? Activity.Kind.IMPLICIT_LIST : Activity.Kind.EXPLICIT_LIST;
      kind = edges.isEmpty() ? kind : Activity.Kind.CLOCKED;
      body = wait.statement();
      if (kind == Activity.Kind.IMPLICIT_LIST && !waitsForSomething(body, block)) {
        block.findings.warning(VerilogTrap.NEVER_STARTS, block.file.span(item.kind));
      }
    }
    List<Code> code = new Statements(kind != Activity.Kind.BEHAVIOURAL, null).lower(body, block);
    for (Code statement : code) {
      // Conditions on parameters are resolved by now.
      if (statement instanceof Code.Call call
          && Modules.isRefusal(call.name())
          && Modules.runsAtOnce(item)) {
        block.findings.warning(VerilogTrap.REFUSED, call.span(), block.unit.name());
      }
    }
    block.unit.activities.add(new Activity(kind, block.file.span(item.kind), edges, levels, code));
  }

  /**
   * An implicit list has every signal that the text reads, even where a constant rules that out.
   */
  private static boolean waitsForSomething(StatementContext body, Block block) {
    Set<String> read = new HashSet<>();
    Set<String> written = new HashSet<>();
    for (ParseTree node : Trees.findAllRuleNodes(body, VerilogParser.RULE_reference)) {
      String name = VerilogFile.name(((ReferenceContext) node).ID());
      Symbol symbol = block.find(name);
      if (symbol == null || !symbol.isConstant()) {
        (node.getParent() instanceof TargetContext ? written : read).add(name);
      }
    }
    return written.isEmpty() || !written.containsAll(read);
  }

  /** Makes a routine known. It is elaborated on first need, when the sizes that it uses are. */
  static void announce(RoutineItemContext item, Block block) {
    String name = VerilogFile.name(item.name);
    Supplier<Routine> declare =
        () -> {
          block.routines.remove(name);
          Routine routine = routine(item, new Block(block, true));
          block.routines.put(name, () -> routine);
          block.unit.routines.add(routine);
          return routine;
        };
    if (block.routines.put(name, declare) != null) {
      block.findings.warning(VerilogTrap.DUPLICATE, block.file.span(item.name), name);
    }
  }

  private static Routine routine(RoutineItemContext item, Block block) {
    Declarations.Written resultType =
        Declarations.written(
            item.type(), item.range() == null ? List.of() : List.of(item.range()), block);
    List<Symbol> formals = new ArrayList<>();
    Declarations.Written type = Declarations.written(null, List.of(), block);
    for (HeaderEntryContext entry : item.headerEntry()) {
      type = entry.type() == null ? type : Declarations.written(entry.type(), List.of(), block);
      formals.add(Declarations.signal(type, entry.declarator(), block));
    }
    List<Code> code = Statements.declare(item.declaration(), block);
    for (DeclarationContext declaration : item.declaration()) {
      for (DeclaratorContext declarator : declaration.declarator()) {
        Symbol symbol = block.find(VerilogFile.name(declarator.ID()));
        if (symbol != null && symbol.isPort() && !formals.contains(symbol)) {
          formals.add(symbol);
        }
      }
    }
    Symbol result = resultType.variable(VerilogFile.name(item.name), block.file.span(item.name));
    block.symbols.putIfAbsent(result.name(), result);
    return new Routine(
        result,
        formals,
        item.automatic != null,
        () -> {
          Statements statements = new Statements(false, result);
          item.statement().forEach(statement -> code.addAll(statements.lower(statement, block)));
          return code;
        });
  }
}
