package dev.gavel.scheduler;

import dev.gavel.ir.diag.CompileError;
import dev.gavel.ir.diag.Diagnostic;
import dev.gavel.ir.diag.Diagnostics;
import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.expr.Exprs;
import dev.gavel.ir.expr.MethodRef;
import dev.gavel.ir.expr.Op;
import dev.gavel.ir.rules.Action;
import dev.gavel.ir.rules.Clock;
import dev.gavel.ir.rules.ConflictTable;
import dev.gavel.ir.rules.Instance;
import dev.gavel.ir.rules.Method;
import dev.gavel.ir.rules.MethodSignature;
import dev.gavel.ir.rules.ModuleSignature;
import dev.gavel.ir.rules.Port;
import dev.gavel.ir.rules.Relation;
import dev.gavel.ir.rules.Rule;
import dev.gavel.ir.rules.RuleModule;
import dev.gavel.ir.rules.SchedulePragma;
import dev.gavel.ir.rules.SourceTypes;
import dev.gavel.ir.source.Span;
import dev.gavel.scheduler.model.ArbiterPolicy;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Builds small modules in the rule IR, and schedules them. */
final class TestModule {
  static final int WIDTH = 8;

  final Exprs exprs = new Exprs();
  final Expr always = exprs.bool(true);
  final Diagnostics diagnostics = new Diagnostics();

  private final Clock clock = new Clock(0, exprs.input("CLK", 1), always);
  private final List<ModuleSignature.Input> inputs = new ArrayList<>();
  private final List<Instance> instances = new ArrayList<>();
  private final List<Rule> rules = new ArrayList<>();
  private final List<Method> methods = new ArrayList<>();
  private final List<SchedulePragma> pragmas = new ArrayList<>();

  /** A one-bit argument of the module. */
  Expr input(String name) {
    inputs.add(new ModuleSignature.Input(new Port(name, 1), null, null));
    return exprs.input(name, 1);
  }

  void registers(String... names) {
    for (String name : names) {
      instance(
          name,
          "RegN",
          List.of(valueMethod("_read", "Q_OUT", WIDTH), actionMethod("_write", "D_IN", "EN")),
          Map.of(
              new ConflictTable.Pair("_read", "_write"), Relation.BEFORE,
              new ConflictTable.Pair("_write", "_write"), Relation.EITHER_RESTRICTED),
          List.of());
    }
  }

  void wire(String name) {
    instance(
        name,
        "RWire",
        List.of(valueMethod("whas", "WHAS", 1), actionMethod("_write", "WVAL", "WSET")),
        Map.of(
            new ConflictTable.Pair("_write", "whas"), Relation.BEFORE_RESTRICTED,
            new ConflictTable.Pair("_write", "_write"), Relation.CONFLICT),
        List.of(new ModuleSignature.Path("WSET", "WHAS")));
  }

  /** A FIFO of one or two elements, with the library's conflict table. */
  void fifo(String name, int depth) {
    Map<ConflictTable.Pair, Relation> relations = new HashMap<>();
    relations.put(new ConflictTable.Pair("enq", "enq"), Relation.CONFLICT);
    relations.put(new ConflictTable.Pair("deq", "deq"), Relation.CONFLICT);
    relations.put(new ConflictTable.Pair("clear", "clear"), Relation.EITHER_RESTRICTED);
    relations.put(new ConflictTable.Pair("first", "deq"), Relation.BEFORE);
    for (String method : List.of("enq", "deq", "first")) {
      relations.put(new ConflictTable.Pair(method, "clear"), Relation.BEFORE);
    }
    List<MethodSignature> signatures =
        List.of(
            actionMethod("enq", "D_IN", "ENQ"),
            pulse("deq", "DEQ"),
            pulse("clear", "CLR"),
            valueMethod("first", "D_OUT", WIDTH),
            valueMethod("hasRoom", "FULL_N", 1),
            valueMethod("hasElement", "EMPTY_N", 1));
    instance(name, "FIFO" + depth, signatures, relations, List.of());
  }

  /** A memory whose {@code sub} has {@code ports} copies. */
  void memory(String name, int ports) {
    MethodSignature sub =
        new MethodSignature(
            "sub",
            MethodSignature.Kind.VALUE,
            List.of(new Port("ADDR", WIDTH)),
            new Port("D_OUT", WIDTH),
            null,
            null,
            ports,
            "clk",
            null);
    instance(name, "RegFile", List.of(sub), Map.of(), List.of());
  }

  private void instance(
      String name,
      String module,
      List<MethodSignature> signatures,
      Map<ConflictTable.Pair, Relation> relations,
      List<ModuleSignature.Path> paths) {
    ModuleSignature signature =
        signature(module, ModuleSignature.Origin.LIBRARY, List.of(), signatures)
            .scheduled(new ConflictTable(relations, Set.of(), Set.of()), paths, Set.of(), Set.of());
    instances.add(
        new Instance(
            name,
            Span.NONE,
            signature,
            Map.of("init", number(0)),
            Map.of(),
            Map.of("clk", clock),
            Map.of("rst", exprs.input("RST_N", 1)),
            List.of()));
  }

  Expr number(int value) {
    return exprs.constant(WIDTH, value);
  }

  Expr read(String register) {
    return exprs.call(new MethodRef(register, "_read"), List.of(), WIDTH);
  }

  Expr ask(String instance, String method, int width) {
    return exprs.call(new MethodRef(instance, method), List.of(), width);
  }

  Action call(String instance, String method, Expr... arguments) {
    return new Action.Call(new MethodRef(instance, method), List.of(arguments), Span.NONE);
  }

  Expr isSet(String wire) {
    return exprs.call(new MethodRef(wire, "whas"), List.of(), 1);
  }

  Expr lookUp(String memory, Expr address) {
    return exprs.call(new MethodRef(memory, "sub"), List.of(address), WIDTH);
  }

  Action write(String target, Expr value) {
    return new Action.Call(new MethodRef(target, "_write"), List.of(value), Span.NONE);
  }

  Action increment(String register) {
    return write(register, exprs.binary(Op.ADD, read(register), number(1)));
  }

  Action when(Expr condition, Action action) {
    return new Action.If(condition, action, Action.NONE, Action.Split.DEFAULT);
  }

  void rule(String name, Expr guard, Action... body) {
    rule(name, "", 1, guard, List.of(body));
  }

  void rule(String name, String scope, int shares, Expr guard, List<Action> body) {
    rules.add(
        new Rule(
            name,
            scope,
            Span.NONE,
            guard,
            always,
            Action.all(body),
            clock,
            Set.of(),
            shares,
            1,
            List.of()));
  }

  void action(String name, Expr ready, Action... body) {
    MethodSignature signature =
        new MethodSignature(
            name,
            MethodSignature.Kind.ACTION,
            List.of(),
            null,
            "EN_" + name,
            "RDY_" + name,
            1,
            "clk",
            "rst");
    methods.add(new Method(signature, Span.NONE, ready, Action.all(List.of(body)), null, clock));
  }

  /** An always-ready value method. */
  void value(String name, Expr result) {
    MethodSignature signature = valueMethod(name, name, result.width());
    methods.add(new Method(signature, Span.NONE, always, Action.NONE, result, clock));
  }

  void declare(SchedulePragma.Kind kind, String... ruleNames) {
    List<List<SchedulePragma.Member>> groups = new ArrayList<>();
    for (String name : ruleNames) {
      groups.add(List.of(new SchedulePragma.Member(name, false)));
    }
    pragmas.add(new SchedulePragma(kind, groups, new Span("Test.bsv", 1, 1, 1)));
  }

  ScheduledModule schedule() {
    return schedule(SchedulerOptions.DEFAULT);
  }

  ScheduledModule schedule(ArbiterPolicy policy) {
    return schedule(
        new SchedulerOptions(
            false,
            true,
            true,
            true,
            true,
            false,
            policy,
            false,
            false,
            false,
            false,
            ResourceOptions.DEFAULT));
  }

  ScheduledModule schedule(SchedulerOptions options) {
    List<MethodSignature> signatures = methods.stream().map(Method::signature).toList();
    ModuleSignature signature =
        signature("mkTest", ModuleSignature.Origin.SYNTHESIZED, inputs, signatures);
    RuleModule module =
        new RuleModule(
            signature,
            Span.NONE,
            exprs,
            instances,
            rules,
            methods,
            List.of(),
            pragmas,
            List.of(),
            List.of(),
            List.of(),
            List.of(),
            new SourceTypes() {});
    return Scheduler.schedule(module, options, diagnostics);
  }

  /** Schedules the module, and returns the code of everything reported or thrown. */
  List<String> codes() {
    try {
      schedule();
    } catch (CompileError error) {
      diagnostics.report(error.diagnostic());
    }
    return reported();
  }

  List<String> reported() {
    return diagnostics.all().stream().map(Diagnostic::code).toList();
  }

  private static ModuleSignature signature(
      String name,
      ModuleSignature.Origin origin,
      List<ModuleSignature.Input> inputs,
      List<MethodSignature> methods) {
    return new ModuleSignature(
        name,
        origin,
        List.of(),
        inputs,
        List.of(new ModuleSignature.ClockPort("clk", false, "CLK", null, false)),
        List.of(new ModuleSignature.ResetPort("rst", false, "RST_N", "clk")),
        methods,
        ConflictTable.EMPTY,
        List.of(),
        Set.of(),
        List.of(),
        List.of(),
        Set.of());
  }

  private static MethodSignature valueMethod(String name, String port, int width) {
    return new MethodSignature(
        name,
        MethodSignature.Kind.VALUE,
        List.of(),
        new Port(port, width),
        null,
        null,
        1,
        "clk",
        "rst");
  }

  private static MethodSignature pulse(String name, String enable) {
    return new MethodSignature(
        name, MethodSignature.Kind.ACTION, List.of(), null, enable, null, 1, "clk", "rst");
  }

  private static MethodSignature actionMethod(String name, String port, String enable) {
    return new MethodSignature(
        name,
        MethodSignature.Kind.ACTION,
        List.of(new Port(port, WIDTH)),
        null,
        enable,
        null,
        1,
        "clk",
        "rst");
  }
}
