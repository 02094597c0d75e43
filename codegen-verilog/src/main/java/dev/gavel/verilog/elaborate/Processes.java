package dev.gavel.verilog.elaborate;

import dev.gavel.ir.diag.VerilogTrap;
import dev.gavel.verilog.source.VerilogFile;
import dev.gavel.verilog.source.parse.VerilogParser;
import dev.gavel.verilog.tree.Expression;
import dev.gavel.verilog.width.Typed;
import java.util.ArrayList;
import java.util.List;

/** Elaborates always and initial blocks, functions and tasks. */
final class Processes {
  private Processes() {}

  static void process(VerilogParser.ProcessItemContext item, Block block) {
    VerilogParser.StatementContext body = item.statement();
    Binder events = new Binder(block);
    Activity.Kind kind =
        switch (item.kind.getText()) {
          case "always_comb" -> Activity.Kind.ALWAYS_COMB;
          case "always_latch" -> Activity.Kind.ALWAYS_LATCH;
          default -> Activity.Kind.BEHAVIOURAL;
        };
    if (!item.kind.getText().equals("initial")
        && body instanceof VerilogParser.EventStatementContext wait) {
      kind = wait.event().isEmpty() ? Activity.Kind.IMPLICIT_LIST : Activity.Kind.EXPLICIT_LIST;
      for (VerilogParser.EventContext event : wait.event()) {
        check(event, events.alone(event.expression(), Site.Role.OTHER), block);
        kind = event.edge != null ? Activity.Kind.CLOCKED : kind;
      }
      body = wait.statement();
    }
    Statements statements = new Statements(kind != Activity.Kind.BEHAVIOURAL);
    List<Step> steps = statements.lower(body, block);
    block.unit.activities.add(
        new Activity(
            kind, "", block.file.span(item.kind), events.reads, steps, statements.hiddenReads));
  }

  private static void check(VerilogParser.EventContext event, Typed typed, Block block) {
    String text = VerilogFile.text(event.expression());
    Symbol named =
        typed.expression() instanceof Expression.Name name ? block.find(name.name()) : null;
    if (named != null && named.isArray()) {
      block.warn(VerilogTrap.ARRAY_EVENT, event, text);
    } else if (event.edge != null && typed.self().width() > 1) {
      block.warn(VerilogTrap.VECTOR_EDGE, event, text);
    } else if (typed.expression() instanceof Expression.Binary) {
      block.warn(VerilogTrap.EVENT_OPERATOR, event, text);
    }
  }

  /** Declares a routine, and returns the work on its body, which needs the other declarations. */
  static Runnable routine(VerilogParser.RoutineItemContext item, Block outer) {
    Block block = new Block(outer, true);
    String name = Block.plain(item.name.getText());
    Declarations.Written result =
        Declarations.written(
            item.type(), item.range() == null ? List.of() : List.of(item.range()), block);
    List<Symbol> formals = new ArrayList<>();
    Declarations.Written type = Declarations.written(null, List.of(), block);
    for (VerilogParser.HeaderEntryContext entry : item.headerEntry()) {
      type = entry.type() == null ? type : Declarations.written(entry.type(), List.of(), block);
      formals.add(Declarations.signal(type, entry.declarator(), block));
    }
    Statements statements = new Statements(false);
    statements.lower(item.declaration(), List.of(), block);
    for (VerilogParser.DeclarationContext declaration : item.declaration()) {
      for (VerilogParser.DeclaratorContext declarator : declaration.declarator()) {
        Symbol symbol = block.find(Block.plain(declarator.ID().getText()));
        if (symbol != null && symbol.isPort() && !formals.contains(symbol)) {
          formals.add(symbol);
        }
      }
    }
    block.symbols.putIfAbsent(
        name,
        new Symbol(
            name,
            block.file.span(item.name),
            result.words(),
            result.type(),
            result.packed(),
            0,
            null));
    Block.Routine routine = new Block.Routine(result.type(), formals);
    outer.routines.put(name, routine);
    return () -> {
      List<Step> steps = statements.lower(List.of(), item.statement(), block);
      Step.allReads(steps).stream()
          .filter(read -> !read.symbol().is("local"))
          .forEach(routine.reads()::add);
      Step.allWrites(steps).stream()
          .filter(write -> !write.symbol().is("local"))
          .forEach(routine.writes()::add);
      routine.reads().addAll(statements.hiddenReads);
      if (item.automatic == null) {
        List<Access> given =
            formals.stream()
                .filter(formal -> !formal.is("output"))
                .map(formal -> Access.whole(formal, formal.span()))
                .toList();
        outer.unit.activities.add(
            new Activity(
                Activity.Kind.STATIC_ROUTINE,
                name,
                block.file.span(item.name),
                given,
                steps,
                List.of()));
      }
    };
  }
}
