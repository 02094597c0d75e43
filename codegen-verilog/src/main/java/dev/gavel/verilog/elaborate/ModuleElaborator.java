package dev.gavel.verilog.elaborate;

import dev.gavel.ir.diag.CompileError;
import dev.gavel.ir.diag.VerilogTrap;
import dev.gavel.verilog.source.parse.VerilogParser;
import dev.gavel.verilog.source.parse.VerilogParser.ItemContext;
import dev.gavel.verilog.tree.BinaryOperator;
import dev.gavel.verilog.tree.Expression;
import dev.gavel.verilog.tree.Radix;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.antlr.v4.runtime.tree.ParseTree;
import org.antlr.v4.runtime.tree.TerminalNode;

/** Elaborates one module: its parameters, declarations and generate blocks, then its behaviour. */
final class ModuleElaborator {
  private static final int MOST_GENERATED_BLOCKS = 100_000;

  private final Design design;
  private final Map<String, Constant> overrides;
  private final Block top;
  private int generated;

  /** {@code overrides} is keyed by a parameter's name, or by its position from 0. */
  ModuleElaborator(Design design, Map<String, Constant> overrides, Block top) {
    this.design = design;
    this.overrides = overrides;
    this.top = top;
  }

  void run(VerilogParser.ModuleContext module) {
    attempt(module, top, () -> header(module));
    items(module.item(), top, module.parameters.isEmpty());
    for (VerilogParser.PortContext port : module.ports) {
      String net =
          Block.plain(
              (port.net != null ? port.net : port.headerEntry().declarator().ID().getSymbol())
                  .getText());
      Symbol symbol = top.find(net);
      if (symbol == null || !symbol.isPort()) {
        top.findings.error(
            VerilogTrap.SYNTAX, top.span(port), "port `" + net + "` has no direction");
      } else {
        top.unit.ports.put(port.alias != null ? port.alias.getText() : net, symbol);
      }
    }
  }

  private void header(VerilogParser.ModuleContext module) {
    Declarations.Written type = Declarations.written(null, List.of(), top);
    for (VerilogParser.HeaderEntryContext entry : module.parameters) {
      type = entry.type() == null ? type : Declarations.written(entry.type(), List.of(), top);
      parameter(type.asParameter(), entry.declarator(), top, true);
    }
    type = null;
    for (VerilogParser.PortContext port : module.ports) {
      VerilogParser.HeaderEntryContext entry = port.headerEntry();
      type =
          entry == null || entry.type() == null
              ? type
              : Declarations.written(entry.type(), List.of(), top);
      if (entry != null && type != null) {
        initialize(Declarations.signal(type, entry.declarator(), top), entry.declarator(), top);
      }
    }
  }

  private void parameter(
      Declarations.Written type,
      VerilogParser.DeclaratorContext declarator,
      Block block,
      boolean settable) {
    if (!settable || type.words().contains("localparam")) {
      Declarations.parameter(type, declarator, null, block);
      return;
    }
    Constant byPosition = overrides.get(String.valueOf(top.unit.parameters.size()));
    Constant given = overrides.getOrDefault(declarator.ID().getText(), byPosition);
    top.unit.parameters.add(Declarations.parameter(type, declarator, given, block));
  }

  /** Declarations come first, since behaviour may use a name above the line that declares it. */
  private void items(List<ItemContext> written, Block block, boolean settable) {
    List<ItemContext> items = new ArrayList<>();
    for (ItemContext item : written) {
      items.addAll(
          item instanceof VerilogParser.RegionItemContext region ? region.item() : List.of(item));
    }
    List<Runnable> routines = new ArrayList<>();
    List<Runnable> behaviour = new ArrayList<>();
    for (ItemContext item : items) {
      if (item instanceof VerilogParser.DeclarationItemContext declaration) {
        attempt(item, block, () -> declare(declaration.declaration(), block, settable, behaviour));
      } else if (item instanceof VerilogParser.RoutineItemContext routine) {
        attempt(item, block, () -> routines.add(Processes.routine(routine, block)));
      } else {
        behaviour.add(() -> attempt(item, block, () -> item(item, block)));
      }
    }
    routines.forEach(body -> attempt(items.get(0), block, body));
    behaviour.forEach(Runnable::run);
  }

  private void declare(
      VerilogParser.DeclarationContext declaration,
      Block block,
      boolean settable,
      List<Runnable> later) {
    Declarations.Written type = Declarations.written(declaration.type(), List.of(), block);
    for (VerilogParser.DeclaratorContext declarator : declaration.declarator()) {
      if (type.isParameter()) {
        parameter(type, declarator, block, settable);
      } else {
        Symbol symbol = Declarations.signal(type, declarator, block);
        later.add(() -> attempt(declarator, block, () -> initialize(symbol, declarator, block)));
      }
    }
  }

  private static void initialize(
      Symbol symbol, VerilogParser.DeclaratorContext declarator, Block block) {
    if (declarator.expression() != null) {
      Binder binder = new Binder(block);
      binder.assigned(
          symbol.type(), binder.bind(declarator.expression()), Site.Role.ASSIGNED, declarator);
      Step write = new Step.Write(List.of(Access.whole(symbol, symbol.span())), binder.reads, true);
      Activity.Kind kind = symbol.isNet() ? continuous(declarator) : Activity.Kind.BEHAVIOURAL;
      block.unit.activities.add(
          new Activity(kind, "", symbol.span(), List.of(), List.of(write), binder.hiddenReads));
    }
  }

  private static Activity.Kind continuous(ParseTree assignment) {
    return assignment.getText().matches("(?is).*'s?[bodh]?z.*")
        ? Activity.Kind.TRISTATE
        : Activity.Kind.CONTINUOUS;
  }

  private void item(ItemContext item, Block block) {
    if (item instanceof VerilogParser.AssignItemContext assign) {
      for (VerilogParser.AssignmentContext assignment : assign.assignment()) {
        Statements statements = new Statements(true);
        List<Step> steps = List.of(statements.assignment(assignment, block));
        block.unit.activities.add(
            new Activity(
                continuous(assignment),
                "",
                block.span(assignment),
                List.of(),
                steps,
                statements.hiddenReads));
      }
    } else if (item instanceof VerilogParser.ProcessItemContext process) {
      Processes.process(process, block);
    } else if (item instanceof VerilogParser.InstanceItemContext instance) {
      Instances.elaborate(instance, block, design);
    } else if (item instanceof VerilogParser.BlockItemContext inner) {
      items(inner.item(), new Block(block, false), false);
    } else if (item instanceof VerilogParser.IfItemContext choice) {
      int taken = new Binder(block).constant(choice.expression()) != 0 ? 0 : 1;
      choice.item().stream().skip(taken).limit(1).forEach(arm -> generate(arm, block));
    } else if (item instanceof VerilogParser.CaseItemContext choice) {
      generateCase(choice, block);
    } else if (item instanceof VerilogParser.ForItemContext loop) {
      generateLoop(loop, block);
    } else if (item instanceof VerilogParser.UnsupportedItemContext) {
      throw VerilogTrap.UNSUPPORTED.error(block.span(item), "`" + item.getStart().getText() + "`");
    }
  }

  private void generate(ItemContext item, Block block) {
    items(List.of(item), new Block(block, false), false);
  }

  private void generateCase(VerilogParser.CaseItemContext choice, Block block) {
    Binder binder = new Binder(block);
    Expression selector = binder.bind(choice.expression());
    binder.constant(choice.expression());
    for (VerilogParser.ItemArmContext arm : choice.itemArm()) {
      for (VerilogParser.ExpressionContext label : arm.labels().expression()) {
        Expression matches =
            new Expression.Binary(BinaryOperator.EQUAL, selector, binder.bind(label));
        if (Long.valueOf(1).equals(binder.valueOf(matches))) {
          generate(arm.item(), block);
          return;
        }
      }
    }
    choice.itemArm().stream()
        .filter(arm -> arm.labels().expression().isEmpty())
        .forEach(arm -> generate(arm.item(), block));
  }

  private void generateLoop(VerilogParser.ForItemContext loop, Block block) {
    VerilogParser.LoopHeaderContext header = loop.loopHeader();
    String variable = header.first.target().getText();
    Long value =
        header.first.expression() == null
            ? null
            : new Binder(block).constant(header.first.expression());
    while (value != null && ++generated <= MOST_GENERATED_BLOCKS) {
      Block turn = new Block(block, false);
      Declarations.genvar(variable, BigInteger.valueOf(value), turn);
      Binder binder = new Binder(turn);
      if (binder.constant(header.expression()) == 0) {
        return;
      }
      generate(loop.item(), turn);
      String operator = header.next.operator.getText();
      Expression next =
          header.next.expression() == null
              ? new Expression.Literal(Expression.Literal.UNSIZED, true, Radix.DECIMAL, "1")
              : binder.bind(header.next.expression());
      if (operator.length() > 1) {
        BinaryOperator applied =
            Binder.binaryOperator(operator.substring(0, operator.length() - 1));
        next = new Expression.Binary(applied, binder.target(header.next.target()), next);
      }
      value = binder.valueOf(next);
    }
    throw VerilogTrap.UNSUPPORTED.error(
        block.span(header), "a generate loop that is not constant, or this long,");
  }

  /** A fault in one item is reported, and the others are still checked. */
  private static void attempt(ParseTree item, Block block, Runnable work) {
    try {
      work.run();
    } catch (CompileError e) {
      block.findings.report(e.diagnostic());
      giveUpOn(item, block);
    }
  }

  /** Notes that the signals named in a part that is not understood may be driven there. */
  static void giveUpOn(ParseTree part, Block block) {
    Symbol symbol = part instanceof TerminalNode ? block.find(Block.plain(part.getText())) : null;
    if (symbol != null) {
      block.unit.opaque.add(Access.whole(symbol, symbol.span()));
    }
    for (int i = 0; i < part.getChildCount(); i++) {
      giveUpOn(part.getChild(i), block);
    }
  }
}
