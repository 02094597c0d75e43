package dev.gavel.verilog.elaborate;

import dev.gavel.ir.diag.VerilogTrap;
import dev.gavel.ir.source.Span;
import dev.gavel.verilog.source.VerilogFile;
import dev.gavel.verilog.source.parse.VerilogParser.AssignItemContext;
import dev.gavel.verilog.source.parse.VerilogParser.AssignmentContext;
import dev.gavel.verilog.source.parse.VerilogParser.BlockItemContext;
import dev.gavel.verilog.source.parse.VerilogParser.CaseItemContext;
import dev.gavel.verilog.source.parse.VerilogParser.DeclarationContext;
import dev.gavel.verilog.source.parse.VerilogParser.DeclarationItemContext;
import dev.gavel.verilog.source.parse.VerilogParser.DeclaratorContext;
import dev.gavel.verilog.source.parse.VerilogParser.ExpressionContext;
import dev.gavel.verilog.source.parse.VerilogParser.ForItemContext;
import dev.gavel.verilog.source.parse.VerilogParser.GateItemContext;
import dev.gavel.verilog.source.parse.VerilogParser.HeaderEntryContext;
import dev.gavel.verilog.source.parse.VerilogParser.IfItemContext;
import dev.gavel.verilog.source.parse.VerilogParser.InstanceItemContext;
import dev.gavel.verilog.source.parse.VerilogParser.ItemArmContext;
import dev.gavel.verilog.source.parse.VerilogParser.ItemContext;
import dev.gavel.verilog.source.parse.VerilogParser.LoopHeaderContext;
import dev.gavel.verilog.source.parse.VerilogParser.MessageItemContext;
import dev.gavel.verilog.source.parse.VerilogParser.ModuleContext;
import dev.gavel.verilog.source.parse.VerilogParser.PortContext;
import dev.gavel.verilog.source.parse.VerilogParser.ProcessItemContext;
import dev.gavel.verilog.source.parse.VerilogParser.RoutineItemContext;
import dev.gavel.verilog.source.parse.VerilogParser.UnsupportedItemContext;
import dev.gavel.verilog.tree.BinaryOperator;
import dev.gavel.verilog.tree.Expression;
import dev.gavel.verilog.width.ValueType;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.antlr.v4.runtime.ParserRuleContext;

/**
 * Elaborates one module: first its parameters, declarations and generate blocks, and then its
 * behaviour, which may use a name above the line that declares it.
 */
final class ModuleElaborator {
  private static final int MOST_TURNS = 1 << 16;

  private final Design design;
  private final Map<String, Constant> overrides;
  private final Block top;
  private final List<Runnable> behaviour = new ArrayList<>();

  /** {@code overrides} is keyed by a parameter's name, or by its position from 0. */
  ModuleElaborator(Design design, Map<String, Constant> overrides, Block top) {
    this.design = design;
    this.overrides = overrides;
    this.top = top;
  }

  void run(ModuleContext module) {
    outline(module);
    expandAll(Modules.withoutRegions(module.item()), top);
    behaviour.forEach(Runnable::run);
  }

  void outline(ModuleContext module) {
    List<ItemContext> items = Modules.withoutRegions(module.item());
    announceRoutines(items, top);
    top.attempt(module, () -> header(module));
    declareAll(items, top, module.parameters.isEmpty());
    for (PortContext port : module.ports) {
      Symbol symbol = top.find(Modules.netOf(port));
      if (symbol == null || !symbol.isPort()) {
        top.findings.error(
            VerilogTrap.SYNTAX,
            top.span(port),
            "port `" + Modules.netOf(port) + "` has no direction");
      } else {
        top.unit.ports.put(Modules.nameOf(port), symbol);
      }
    }
  }

  private void header(ModuleContext module) {
    Declarations.Written type = Declarations.written(null, List.of(), top);
    for (HeaderEntryContext entry : module.parameters) {
      type = entry.type() == null ? type : Declarations.written(entry.type(), List.of(), top);
      parameter(type.asParameter(), entry.declarator(), top, true);
    }
    type = null;
    for (PortContext port : module.ports) {
      HeaderEntryContext entry = port.headerEntry();
      if (entry != null && entry.type() != null) {
        type = Declarations.written(entry.type(), List.of(), top).directedLike(type);
      }
      if (entry != null && type != null) {
        signal(type, entry.declarator(), top);
      }
    }
  }

  private void parameter(
      Declarations.Written type, DeclaratorContext declarator, Block block, boolean settable) {
    if (!settable || type.words().contains("localparam")) {
      Declarations.parameter(type, declarator, null, block);
      return;
    }
    Constant byPosition = overrides.get(String.valueOf(top.unit.parameters.size()));
    Constant given = overrides.getOrDefault(VerilogFile.name(declarator.ID()), byPosition);
    top.unit.parameters.add(Declarations.parameter(type, declarator, given, block));
  }

  private void signal(Declarations.Written type, DeclaratorContext declarator, Block block) {
    Symbol symbol = Declarations.signal(type, declarator, block);
    if (declarator.expression() != null) {
      later(
          declarator,
          block,
          () -> {
            Code.Assign assign = Statements.firstValue(symbol, declarator, block);
            block.unit.activities.add(
                symbol.isNet()
                    ? Activity.continuous(symbol.span(), assign)
                    : Activity.of(Activity.Kind.BEHAVIOURAL, symbol.span(), assign));
          });
    }
  }

  private void later(ParserRuleContext part, Block block, Runnable work) {
    behaviour.add(() -> block.attempt(part, work));
  }

  private static void announceRoutines(List<ItemContext> items, Block block) {
    for (ItemContext item : items) {
      if (item instanceof RoutineItemContext routine) {
        Processes.announce(routine, block);
      }
    }
  }

  private void declareAll(List<ItemContext> items, Block block, boolean settable) {
    for (ItemContext item : items) {
      if (item instanceof DeclarationItemContext declaration) {
        block.attempt(item, () -> declare(declaration.declaration(), block, settable));
      }
    }
  }

  private void expandAll(List<ItemContext> items, Block block) {
    Defparams defparams = new Defparams(items);
    for (AssignmentContext setting : defparams.stray()) {
      block.findings.error(
          VerilogTrap.UNSUPPORTED,
          block.span(setting),
          "a defparam for anything but an instance beside it");
    }
    items.forEach(item -> block.attempt(item, () -> expand(item, block, defparams)));
  }

  private void declare(DeclarationContext declaration, Block block, boolean settable) {
    Declarations.Written type = Declarations.written(declaration.type(), List.of(), block);
    for (DeclaratorContext declarator : declaration.declarator()) {
      if (type.isParameter()) {
        parameter(type, declarator, block, settable);
      } else {
        signal(type, declarator, block);
      }
    }
  }

  private void expand(ItemContext item, Block block, Defparams defparams) {
    if (item instanceof BlockItemContext) {
      generate(item, new Block(block, false), block, "");
    } else if (item instanceof IfItemContext choice) {
      int taken = new Binder(block).holds(choice.expression()) ? 0 : 1;
      choice.item().stream().skip(taken).limit(1).forEach(arm -> generateArm(arm, block));
    } else if (item instanceof CaseItemContext choice) {
      generateCase(choice, block);
    } else if (item instanceof ForItemContext loop) {
      generateLoop(loop, block);
    } else if (item instanceof InstanceItemContext instance) {
      later(item, block, () -> Instances.elaborate(instance, defparams, block, design));
    } else if (!(item instanceof DeclarationItemContext)) {
      later(item, block, () -> behave(item, block));
    }
  }

  private void behave(ItemContext item, Block block) {
    if (item instanceof AssignItemContext assign) {
      for (AssignmentContext assignment : assign.assignment()) {
        Code.Assign code = Statements.assignment(assignment, block);
        Span span = block.span(assignment);
        block.unit.activities.add(
            assign.strength() == null
                ? Activity.continuous(span, code)
                : Activity.of(Activity.Kind.TRISTATE, span, code));
      }
    } else if (item instanceof ProcessItemContext process) {
      Processes.process(process, block);

    } else if (item instanceof GateItemContext gates) {
      Gates.elaborate(gates, block);
    } else if (item instanceof RoutineItemContext declared) {
      Routine routine = block.findRoutine(VerilogFile.name(declared.name));
      if (routine != null) {
        routine.complete();
      }
    } else if (item instanceof MessageItemContext message
        && Modules.isRefusal(message.SYSTEM_NAME().getText())) {
      block.warn(VerilogTrap.REFUSED, item, block.unit.name());
    } else if (item instanceof UnsupportedItemContext) {
      throw block.unsupported(item, "`" + item.getStart().getText() + "`");
    }
  }

  /** A condition directly within another makes no scope of its own. */
  private void generateArm(ItemContext arm, Block block) {
    if (arm instanceof IfItemContext || arm instanceof CaseItemContext) {
      expandAll(List.of(arm), block);
    } else {
      generate(arm, new Block(block, false), block, "");
    }
  }

  private void generate(ItemContext item, Block scope, Block parent, String index) {
    design.countScope(parent.span(item));
    if (item instanceof BlockItemContext inner && !inner.label().isEmpty()) {
      parent.scopes.put(VerilogFile.name(inner.label(0).ID()) + index, scope);
    }
    List<ItemContext> items = Modules.contents(item);
    announceRoutines(items, scope);
    declareAll(items, scope, false);
    expandAll(items, scope);
  }

  private void generateCase(CaseItemContext choice, Block block) {
    Binder binder = new Binder(block);
    Expression selector = binder.bind(choice.expression());
    binder.require(binder.valueOf(selector), choice.expression());
    for (ItemArmContext arm : choice.itemArm()) {
      if (!arm.labels().range().isEmpty()) {
        throw block.unsupported(arm.labels(), "a range in a generate case");
      }
      for (ExpressionContext label : arm.labels().expression()) {
        Expression same = new Expression.Binary(BinaryOperator.EQUAL, selector, binder.bind(label));
        if (binder.require(binder.valueOf(same), label) != 0) {
          generateArm(arm.item(), block);
          return;
        }
      }
    }
    choice.itemArm().stream()
        .filter(arm -> arm.labels().expression().isEmpty())
        .limit(1)
        .forEach(arm -> generateArm(arm.item(), block));
  }

  private void generateLoop(ForItemContext loop, Block block) {
    LoopHeaderContext header = loop.loopHeader();
    String variable = LoopShapes.counter(header);
    if (header.first.expression() == null || !header.next.target().getText().equals(variable)) {
      throw VerilogTrap.SYNTAX.error(
          block.span(header), "a generate loop must set and step one genvar");
    }
    // All turns are counted first, so that a loop without end is refused before it fills the
    // memory.
    Map<Integer, Block> turns = new LinkedHashMap<>();
    int value = (int) new Binder(block).constant(header.first.expression());
    while (true) {
      Block turn = new Block(block, false);
      Declarations.fix(variable, ValueType.INTEGER, value, turn);
      Binder binder = new Binder(turn);
      if (!binder.holds(header.expression())) {
        break;
      } else if (turns.put(value, turn) != null || turns.size() > MOST_TURNS) {
        throw VerilogTrap.ENDLESS_LOOP.error(block.span(header), variable, value);
      }
      Long next = binder.valueOf(binder.stored(header.next));
      if (next == null) {
        throw VerilogTrap.NOT_CONSTANT.error(
            block.span(header.next), VerilogFile.text(header.next));
      }
      value = next.intValue();
    }
    turns.forEach((index, turn) -> generate(loop.item(), turn, block, "[" + index + "]"));
  }
}
