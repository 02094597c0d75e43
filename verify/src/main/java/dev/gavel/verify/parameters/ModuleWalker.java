package dev.gavel.verify.parameters;

import dev.gavel.ir.diag.Diagnostic;
import dev.gavel.ir.diag.Severity;
import dev.gavel.ir.diag.VerilogTrap;
import dev.gavel.ir.source.Span;
import dev.gavel.verify.arithmetic.Term;
import dev.gavel.verilog.elaborate.Defparams;
import dev.gavel.verilog.elaborate.LoopShapes;
import dev.gavel.verilog.elaborate.Modules;
import dev.gavel.verilog.source.VerilogFile;
import dev.gavel.verilog.source.parse.VerilogLexer;
import dev.gavel.verilog.source.parse.VerilogParser.AssignItemContext;
import dev.gavel.verilog.source.parse.VerilogParser.BlockItemContext;
import dev.gavel.verilog.source.parse.VerilogParser.CaseItemContext;
import dev.gavel.verilog.source.parse.VerilogParser.DeclarationContext;
import dev.gavel.verilog.source.parse.VerilogParser.DeclarationItemContext;
import dev.gavel.verilog.source.parse.VerilogParser.DeclaratorContext;
import dev.gavel.verilog.source.parse.VerilogParser.ExpressionContext;
import dev.gavel.verilog.source.parse.VerilogParser.ForItemContext;
import dev.gavel.verilog.source.parse.VerilogParser.GateContext;
import dev.gavel.verilog.source.parse.VerilogParser.GateItemContext;
import dev.gavel.verilog.source.parse.VerilogParser.HeaderEntryContext;
import dev.gavel.verilog.source.parse.VerilogParser.IfItemContext;
import dev.gavel.verilog.source.parse.VerilogParser.InstanceItemContext;
import dev.gavel.verilog.source.parse.VerilogParser.ItemArmContext;
import dev.gavel.verilog.source.parse.VerilogParser.ItemContext;
import dev.gavel.verilog.source.parse.VerilogParser.LabelsContext;
import dev.gavel.verilog.source.parse.VerilogParser.LoopHeaderContext;
import dev.gavel.verilog.source.parse.VerilogParser.MessageItemContext;
import dev.gavel.verilog.source.parse.VerilogParser.ModuleContext;
import dev.gavel.verilog.source.parse.VerilogParser.PortContext;
import dev.gavel.verilog.source.parse.VerilogParser.ProcessItemContext;
import dev.gavel.verilog.source.parse.VerilogParser.RoutineItemContext;
import dev.gavel.verilog.source.parse.VerilogParser.UnsupportedItemContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.tree.ParseTree;
import org.antlr.v4.runtime.tree.Trees;
import org.jspecify.annotations.Nullable;

/**
 * Visits each item of a module once, with its parameters as terms and without expanding anything.
 */
final class ModuleWalker {
  private final ModuleContext module;
  private final Scope top;
  private final Settings settings;
  private final List<ExpressionContext> assumptions;

  /** The modules whose instances led here, this one included. */
  private final List<String> trail;

  private final List<Requirement> requirements = new ArrayList<>();
  private final List<Runnable> behaviour = new ArrayList<>();

  /** What a module asks of its parameters, by a comment or by stopping with an error. */
  record Requirement(Term condition, String text, Span span) {}

  /** {@code given} is null for the module that is being proved. */
  ModuleWalker(
      ModuleContext module, Scope top, @Nullable Map<String, Sized> given, List<String> outer) {
    this.module = module;
    this.top = top;
    String name = VerilogFile.name(module.name);
    trail = Stream.concat(outer.stream(), Stream.of(name)).toList();
    assumptions = top.file.assumptions(module);
    settings = new Settings(name, assumptions, given);
  }

  List<Requirement> requirements() {
    return requirements;
  }

  Term covered() {
    return top.terms().all(settings.covered());
  }

  /** By the names that instances use, in order. */
  Map<String, Binding> ports() {
    Map<String, Binding> ports = new LinkedHashMap<>();
    for (PortContext port : module.ports) {
      Optional.ofNullable(top.own(Modules.netOf(port)))
          .ifPresent(binding -> ports.put(Modules.nameOf(port), binding));
    }
    return ports;
  }

  void run() {
    List<ItemContext> items = Modules.withoutRegions(module.item());
    announceRoutines(items, top);
    header();
    declareAll(items, top, module.parameters.isEmpty());
    for (ExpressionContext assumption : assumptions) {
      Sized condition = new Sizer(top.muted()).size(assumption);
      if (!condition.isStatic()) {
        throw VerilogTrap.NOT_CONSTANT.error(
            top.file.span(assumption), VerilogFile.text(assumption));
      }
      demand(
          new Values(top.proof).truth(condition).mayHold(),
          Scope.quote(assumption),
          top.file.span(assumption));
    }
    expandAll(items, top, true);
    behaviour.forEach(Runnable::run);
  }

  private void demand(Term condition, String text, Span span) {
    requirements.add(new Requirement(condition, text, span));
    if (trail.size() == 1) {
      top.proof.domain.assume(condition);
    }
  }

  private void refuse(StatementWalker.Refusal refusal) {
    // A module that always stops is a test bench, or a stub.
    if (!refusal.condition().isTrue() || trail.size() > 1) {
      demand(
          refusal.condition().not(), "the check at line " + refusal.span().line(), refusal.span());
    }
  }

  private void header() {
    Declarer.Written type = Declarer.written(null, List.of(), top);
    for (HeaderEntryContext entry : module.parameters) {
      type = entry.type() == null ? type : Declarer.written(entry.type(), List.of(), top);
      settings.declare(type, entry.declarator(), top, !type.words().contains("localparam"));
    }
    type = null;
    for (PortContext port : module.ports) {
      HeaderEntryContext entry = port.headerEntry();
      if (entry != null && entry.type() != null) {
        boolean input = type != null && type.words().contains("input");
        type = Declarer.written(entry.type(), List.of(), top);
        if (input && !type.words().contains("output") && !type.words().contains("inout")) {
          type.words().add("input");
        }
      }
      if (entry != null && type != null) {
        signal(type, entry.declarator(), top);
      }
    }
  }

  private void signal(Declarer.Written type, DeclaratorContext declarator, Scope scope) {
    Binding signal = Declarer.signal(type, declarator, scope);
    later(scope, () -> Declarer.initialize(signal, declarator, scope));
  }

  /** Behaviour waits until all that the module demands is known, and an outline needs none. */
  private void later(Scope scope, Runnable work) {
    if (!scope.isMuted()) {
      behaviour.add(work);
    }
  }

  private static void announceRoutines(List<ItemContext> items, Scope scope) {
    for (ItemContext item : items) {
      if (item instanceof RoutineItemContext routine) {
        scope.bind(routine);
      }
    }
  }

  private void declareAll(List<ItemContext> items, Scope scope, boolean settable) {
    for (ItemContext item : items) {
      if (item instanceof DeclarationItemContext written) {
        DeclarationContext declaration = written.declaration();
        Declarer.Written type = Declarer.written(declaration.type(), List.of(), scope);
        for (DeclaratorContext declarator : declaration.declarator()) {
          if (Declarer.isParameter(declaration.type())) {
            settings.declare(
                type, declarator, scope, settable && !type.words().contains("localparam"));
          } else {
            signal(type, declarator, scope);
          }
        }
      }
    }
  }

  private void generate(ItemContext block, Scope scope, boolean outsideLoops) {
    if (!scope.path.isFalse()) {
      List<ItemContext> items = Modules.contents(block);
      announceRoutines(items, scope);
      declareAll(items, scope, false);
      expandAll(items, scope, outsideLoops);
    }
  }

  private void expandAll(List<ItemContext> items, Scope scope, boolean outsideLoops) {
    Defparams defparams = new Defparams(items);
    defparams.stray().forEach(scope::skip);
    items.forEach(item -> expand(item, scope, outsideLoops, defparams));
  }

  private void expand(ItemContext item, Scope scope, boolean outsideLoops, Defparams defparams) {
    Sizer sizer = new Sizer(scope);
    if (item instanceof BlockItemContext) {
      generate(item, scope.inner(), outsideLoops);
    } else if (item instanceof IfItemContext choice) {
      Sized test = sizer.staticSize(choice.expression());
      Sized.Truth truth = new Values(scope.proof).truth(test);
      for (int i = 0; i < choice.item().size(); i++) {
        String claim = Scope.quote(choice.expression()) + (i == 0 ? " true" : " false");
        branch(
            choice.item(i),
            i == 0 ? truth.mayHold() : truth.mayFail(),
            choice.expression(),
            claim,
            scope,
            outsideLoops && test.isStatic());
      }
    } else if (item instanceof CaseItemContext choice) {
      List<LabelsContext> labels = choice.itemArm().stream().map(ItemArmContext::labels).toList();
      boolean isStatic = sizer.staticSize(choice.expression()).isStatic();
      for (LabelsContext arm : labels) {
        isStatic &=
            arm.expression().stream().map(sizer::staticSize).toList().stream()
                .allMatch(Sized::isStatic);
      }
      List<Term> taken = StatementWalker.arms(choice.expression(), labels, scope);
      for (int i = 0; i < labels.size(); i++) {
        branch(
            choice.itemArm(i).item(),
            taken.get(i),
            labels.get(i),
            "this arm the first to match",
            scope,
            outsideLoops && isStatic);
      }
    } else if (item instanceof ForItemContext loop) {
      generateLoop(loop, scope);
    } else if (item instanceof MessageItemContext message
        && outsideLoops
        && Modules.isRefusal(message.SYSTEM_NAME().getText())) {
      refuse(new StatementWalker.Refusal(scope.path, scope.file.span(item)));
    } else if (item instanceof ProcessItemContext process
        && outsideLoops
        && Modules.runsAtOnce(process)) {
      new StatementWalker(this::refuse, null).walk(process.statement(), scope, true);
    } else {
      later(scope, () -> behave(item, scope, defparams));
    }
  }

  private void branch(
      ItemContext arm,
      Term condition,
      ParserRuleContext node,
      String claim,
      Scope scope,
      boolean outsideLoops) {
    // A condition on constants alone is a switch, and an arm that only stops is a safeguard.
    boolean refuses =
        Trees.findAllTokenNodes(arm, VerilogLexer.SYSTEM_NAME).stream()
            .map(ParseTree::getText)
            .anyMatch(Modules::isRefusal);
    if (trail.size() == 1
        && !condition.isTrue()
        && !condition.isFalse()
        && !(refuses && Modules.contents(arm).size() == 1)) {
      Diagnostic ifDead =
          VerilogTrap.DEAD_BRANCH.at(Severity.WARNING, scope.file.span(node), claim);
      scope.proof.branches.add(new Proof.Branch(scope.path, condition, ifDead));
    }
    generate(arm, scope.under(condition), outsideLoops);
  }

  private void generateLoop(ForItemContext loop, Scope scope) {
    LoopHeaderContext header = loop.loopHeader();
    Binding genvar = Binding.constant(new Sizer(scope).integer(), scope.terms().number(0));
    boolean stepsItself = header.next.target().getText().equals(LoopShapes.counter(header));
    Turns.Turn turn = stepsItself ? Turns.any(header, genvar, scope) : null;
    if (turn == null) {
      scope.skip(header);
      return;
    }
    // Only for what these ask of their own parts, such as divisors.
    new Sizer(scope).stored(header.first);
    Scope first = scope.inner();
    first.bind(
        LoopShapes.counter(header),
        genvar.withValue(
            new Values(scope.proof).alone(new Sizer(scope.muted()).stored(header.first))));
    new Sizer(first).size(header.expression());
    new Sizer(turn.scope()).stored(header.next);
    turn.scope().require(turn.ends(), VerilogTrap.ENDLESS_LOOP, header, "this loop ends");
    generate(loop.item(), turn.scope().inner(), false);
  }

  private void behave(ItemContext item, Scope scope, Defparams defparams) {
    Sizer sizer = new Sizer(scope);
    if (item instanceof AssignItemContext assign) {
      assign.assignment().forEach(sizer::assign);
    } else if (item instanceof ProcessItemContext process) {
      new StatementWalker(this::refuse, null).walk(process.statement(), scope, false);
    } else if (item instanceof RoutineItemContext routine) {
      Declarer.Frame frame = Declarer.frame(new Scope.Routine(routine, scope), false);
      StatementWalker walker =
          new StatementWalker(this::refuse, frame.binding(VerilogFile.name(routine.name)).type());
      routine.statement().forEach(statement -> walker.walk(statement, frame.scope(), false));
    } else if (item instanceof InstanceItemContext instances) {
      instances
          .instance()
          .forEach(
              instance -> new InstanceWalker(instances, instance, scope, trail).run(defparams));
    } else if (item instanceof GateItemContext gates) {
      for (GateContext gate : gates.gate()) {
        Type output = sizer.size(gate.expression(0)).type();
        gate.expression().stream()
            .skip(1)
            .forEach(input -> sizer.assign(output, sizer.size(input), gate));
      }
    } else if (item instanceof UnsupportedItemContext) {
      scope.skip(item);
    } else if (item instanceof MessageItemContext message
        && Modules.isRefusal(message.SYSTEM_NAME().getText())) {
      scope.require(scope.terms().truth(false), VerilogTrap.REFUSED, item, "this is never reached");
    }
  }
}
