package dev.gavel.frontend.bsv.lower;

import dev.gavel.frontend.bsv.parse.BsvParser.AttributesContext;
import dev.gavel.frontend.bsv.parse.BsvParser.BviArgumentContext;
import dev.gavel.frontend.bsv.parse.BsvParser.BviInputContext;
import dev.gavel.frontend.bsv.parse.BsvParser.BviInterfaceContext;
import dev.gavel.frontend.bsv.parse.BsvParser.BviItemContext;
import dev.gavel.frontend.bsv.parse.BsvParser.BviMethodContext;
import dev.gavel.frontend.bsv.parse.BsvParser.BviNamesContext;
import dev.gavel.frontend.bsv.parse.BsvParser.BviNoResetContext;
import dev.gavel.frontend.bsv.parse.BsvParser.BviOptionContext;
import dev.gavel.frontend.bsv.parse.BsvParser.BviOutputContext;
import dev.gavel.frontend.bsv.parse.BsvParser.BviPairContext;
import dev.gavel.frontend.bsv.parse.BsvParser.BviPortContext;
import dev.gavel.frontend.bsv.parse.BsvParser.BviPortsContext;
import dev.gavel.frontend.bsv.parse.BsvParser.BviScheduleContext;
import dev.gavel.frontend.bsv.parse.BsvParser.BviStatementContext;
import dev.gavel.frontend.bsv.parse.BsvParser.DottedNameContext;
import dev.gavel.frontend.bsv.parse.BsvParser.ForeignImportContext;
import dev.gavel.frontend.bsv.parse.BsvParser.InitializerContext;
import dev.gavel.frontend.syntax.Attribute;
import dev.gavel.frontend.syntax.Binding;
import dev.gavel.frontend.syntax.Expr;
import dev.gavel.frontend.syntax.Identifier;
import dev.gavel.frontend.syntax.Library;
import dev.gavel.frontend.syntax.Pattern;
import dev.gavel.frontend.syntax.Prototype;
import dev.gavel.frontend.syntax.Statement;
import dev.gavel.frontend.syntax.Trees;
import dev.gavel.frontend.syntax.VerilogImport;
import dev.gavel.ir.diag.SyntaxFault;
import dev.gavel.ir.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** Lowers {@code import "BVI"} to a module whose body ends by instantiating the Verilog. */
final class VerilogImports {
  private final Block block;
  private final VerilogSignals clocks = new VerilogSignals(true);
  private final VerilogSignals resets = new VerilogSignals(false);
  private final List<VerilogImport.Argument<Expr>> arguments = new ArrayList<>();
  private final List<VerilogImport.InputClock<Expr>> inputClocks = new ArrayList<>();
  private final List<VerilogImport.InputReset<Expr>> inputResets = new ArrayList<>();
  private final List<VerilogImport.Method> methods = new ArrayList<>();
  private final List<VerilogImport.Output> outputs = new ArrayList<>();
  private final List<VerilogImport.ClockRelation> relations = new ArrayList<>();
  private final List<VerilogImport.Schedule> schedules = new ArrayList<>();
  private final List<VerilogImport.CombinationalPath> paths = new ArrayList<>();

  private VerilogImports(Block block) {
    this.block = block;
  }

  /** An imported module, which is declared in {@code scope} unless it is {@code global}. */
  static Binding lower(
      ForeignImportContext source,
      List<AttributesContext> attributes,
      Scope scope,
      boolean global) {
    if (source.moduleHeader() == null || !source.STRING_LITERAL().getText().equals("BVI")) {
      throw Nodes.unexpected(source.STRING_LITERAL().getSymbol(), "\"BVI\" and a module");
    }
    for (AttributesContext group : attributes) {
      if (group.attribute(0).name.getText().equals("synthesize")) {
        throw SyntaxFault.SYNTHESIZED_IMPORT.error(Nodes.span(group));
      }
    }
    Prototype header =
        Headers.module(
            source.moduleHeader(), Attributes.check(attributes, AttributePlace.IMPORTED_MODULE));
    Identifier name = header.name();
    Span span = name.span();
    Nodes.checkEndLabel(source.endLabel(), name.text());
    Identifier bound = global ? name : scope.define(name, null);
    Block block =
        Block.body(
            Definitions.moduleOwner(header), Definitions.enter(header.parameters(), scope), span);
    String verilogName = source.anyName() != null ? source.anyName().getText() : name.text();
    VerilogImport<Expr> module =
        new VerilogImports(block).describe(verilogName, source.bviItem(), span);
    VerilogImportChecks.check(module);
    block.endWith(
        Trees.call(
            Library.LIFT_MODULE,
            span,
            new Expr.ImportVerilog(module, Headers.providedInterface(header), span)));
    return Definitions.bind(bound, header, block.finish());
  }

  private VerilogImport<Expr> describe(String name, List<BviItemContext> items, Span span) {
    declareSignals(items, "");
    String clock = clocks.implyDefault(span);
    if (clock != null) {
      inputClocks.add(new VerilogImport.InputClock<>(clock, "CLK", "CLK_GATE", false, null, span));
    }
    String reset = resets.implyDefault(span);
    if (reset != null) {
      inputResets.add(
          new VerilogImport.InputReset<>(reset, "RST", clocks.resolve(null), null, span));
    }
    lowerItems(items, "");
    return new VerilogImport<>(
        name,
        List.copyOf(arguments),
        List.copyOf(inputClocks),
        List.copyOf(inputResets),
        clocks.resolve(null),
        resets.resolve(null),
        List.copyOf(methods),
        List.copyOf(outputs),
        List.copyOf(relations),
        List.copyOf(schedules),
        List.copyOf(paths),
        span);
  }

  private void declareSignals(List<BviItemContext> items, String prefix) {
    for (BviItemContext item : items) {
      BviStatementContext statement = item.bviStatement();
      if (statement instanceof BviInputContext input) {
        VerilogSignals signals = input.BVI_CLOCK() != null ? clocks : resets;
        Identifier name = VerilogSignals.inputName(input);
        if (VerilogSignals.isDefault(input)) {
          signals.chooseDefault(name);
        }
        if (!VerilogSignals.onlyChoosesDefault(input)) {
          signals.declare(name);
        }
      } else if (statement instanceof BviNoResetContext) {
        resets.chooseDefault(Nodes.identifier(statement.start));
      } else if (statement instanceof BviOutputContext output
          && kind(output) != VerilogImport.OutputKind.INOUT) {
        Identifier name =
            new Identifier(prefix + output.anyName().getText(), Nodes.span(output.anyName()));
        (kind(output) == VerilogImport.OutputKind.CLOCK ? clocks : resets).declare(name);
      } else if (statement instanceof BviInterfaceContext inner) {
        declareSignals(inner.bviItem(), prefix + inner.LOWER().getText() + ".");
      }
    }
  }

  private void lowerItems(List<BviItemContext> items, String prefix) {
    for (BviItemContext item : items) {
      BviStatementContext statement = item.bviStatement();
      if (statement == null) {
        Statements.plain(item.plainStatement(), item.attributes(), block, false);
        continue;
      } else if (statement instanceof BviMethodContext method) {
        method(
            method, Attributes.check(item.attributes(), AttributePlace.METHOD_DEFINITION), prefix);
        continue;
      }
      Attributes.none(
          item.attributes(), SyntaxFault.ATTRIBUTE_ON_IMPORT_STATEMENT, "a statement of an import");
      if (statement instanceof BviArgumentContext argument) {
        argument(argument);
      } else if (statement instanceof BviInputContext input
          && !VerilogSignals.onlyChoosesDefault(input)) {
        input(input);
      } else if (statement instanceof BviOutputContext output) {
        output(output, prefix);

      } else if (statement instanceof BviPairContext pair) {
        pair(pair);
      } else if (statement instanceof BviScheduleContext schedule) {
        schedules.add(
            new VerilogImport.Schedule(
                names(schedule.bviNames(0), prefix),
                relation(schedule.UPPER().getSymbol()),
                names(schedule.bviNames(1), prefix),
                Nodes.span(schedule)));
      } else if (statement instanceof BviInterfaceContext inner) {
        lowerItems(inner.bviItem(), prefix + inner.LOWER().getText() + ".");
      }
    }
  }

  /** The value passed by a statement; one given with {@code <-} is instantiated first. */
  private Expr value(InitializerContext initializer) {
    Expr value = Expressions.lower(initializer.expression(), block.scope);
    if (initializer.BIND() == null) {
      return value;
    }
    Identifier name =
        Trees.temporary("argument " + initializer.start.getTokenIndex(), value.span());
    block.add(new Statement.Bind(new Pattern.Variable(name), null, value));
    return Trees.variable(name);
  }

  private void argument(BviArgumentContext argument) {
    VerilogImport.ArgumentKind kind =
        VerilogImport.ArgumentKind.valueOf(argument.start.getText().toUpperCase(Locale.ROOT));
    boolean parameter = kind == VerilogImport.ArgumentKind.PARAMETER;
    Map<String, BviOptionContext> options =
        options(argument.bviOption(), parameter ? List.of() : List.of("clocked_by", "reset_by"));
    arguments.add(
        new VerilogImport.Argument<>(
            kind,
            port(argument.bviPort()).name(),
            value(argument.initializer()),
            parameter ? null : clock(options),
            parameter ? null : reset(options),
            Nodes.span(argument)));
  }

  private void input(BviInputContext input) {
    boolean isClock = input.BVI_CLOCK() != null;
    boolean isDefault = VerilogSignals.isDefault(input);
    if (!isDefault && input.initializer() == null) {
      throw Nodes.unexpected(input.stop, "`=` or `<-`");
    }
    String name = VerilogSignals.inputName(input).text();
    Map<String, BviOptionContext> options =
        options(input.bviOption(), isClock ? List.of() : List.of("clocked_by"));
    Expr source = input.initializer() == null ? null : value(input.initializer());
    List<VerilogImport.Port> ports = ports(input.bviPorts(), isClock ? 2 : 1);
    boolean usualPorts = isDefault && input.bviPorts() == null;
    Span span = Nodes.span(input);
    if (!isDefault && ports.isEmpty() && VerilogSignals.writtenName(input) == null) {
      throw SyntaxFault.UNUSABLE_INPUT.error(span, input.start.getText());
    } else if (!isClock) {
      inputResets.add(
          new VerilogImport.InputReset<>(name, portName(ports, 0), clock(options), source, span));
    } else if (usualPorts) {
      inputClocks.add(new VerilogImport.InputClock<>(name, "CLK", "CLK_GATE", false, source, span));
    } else {
      boolean unused =
          ports.isEmpty() || (ports.size() == 2 && ports.get(1).properties().contains("unused"));
      inputClocks.add(
          new VerilogImport.InputClock<>(
              name, portName(ports, 0), gate(ports), unused, source, span));
    }
  }

  private static VerilogImport.OutputKind kind(BviOutputContext output) {
    return switch (output.start.getText()) {
      case "output_clock" -> VerilogImport.OutputKind.CLOCK;
      case "output_reset" -> VerilogImport.OutputKind.RESET;
      default -> VerilogImport.OutputKind.INOUT;
    };
  }

  private void output(BviOutputContext output, String prefix) {
    VerilogImport.OutputKind kind = kind(output);
    boolean isClock = kind == VerilogImport.OutputKind.CLOCK;
    boolean isInout = kind == VerilogImport.OutputKind.INOUT;
    List<String> allowed =
        isInout ? List.of("clocked_by", "reset_by") : isClock ? List.of() : List.of("clocked_by");
    Map<String, BviOptionContext> options = options(output.bviOption(), allowed);
    List<VerilogImport.Port> ports = ports(output.bviPorts(), isClock ? 2 : 1);
    outputs.add(
        new VerilogImport.Output(
            kind,
            prefix + output.anyName().getText(),
            portName(ports, 0),
            gate(ports),
            isClock ? null : clock(options),
            isInout ? reset(options) : null,
            Nodes.span(output)));
  }

  private void method(BviMethodContext method, List<Attribute> attributes, String prefix) {
    Map<String, BviOptionContext> options =
        options(method.bviOption(), List.of("enable", "ready", "clocked_by", "reset_by"));
    BviOptionContext enable = options.get("enable");
    BviOptionContext ready = options.get("ready");
    methods.add(
        new VerilogImport.Method(
            prefix + method.LOWER().getText(),
            method.INTEGER() == null ? 1 : Literals.count(method.INTEGER().getSymbol()),
            ports(method.bviPorts(), Integer.MAX_VALUE),
            method.bviPort() == null ? null : port(method.bviPort()),
            enable == null ? null : port(enable.bviPort()),
            ready == null ? null : port(ready.bviPort()),
            clock(options),
            reset(options),
            attributes,
            Nodes.span(method)));
  }

  private void pair(BviPairContext pair) {
    Identifier first = new Identifier(pair.dottedName(0).getText(), Nodes.span(pair.dottedName(0)));
    Identifier second =
        new Identifier(pair.dottedName(1).getText(), Nodes.span(pair.dottedName(1)));
    Span span = Nodes.span(pair);
    if (pair.start.getText().equals("path")) {
      paths.add(new VerilogImport.CombinationalPath(first.text(), second.text(), span));
      return;
    }
    String firstClock = clocks.resolve(first);
    String secondClock = clocks.resolve(second);
    if (firstClock != null && secondClock != null) {
      relations.add(
          new VerilogImport.ClockRelation(
              pair.start.getText().equals("ancestor"), firstClock, secondClock, span));
    }
  }

  private static VerilogImport.Relation relation(Token word) {
    return switch (word.getText()) {
      case "CF", "SB", "SBR", "C" -> VerilogImport.Relation.valueOf(word.getText());
      default -> throw Nodes.unexpected(word, "`CF`, `SB`, `SBR` or `C`");
    };
  }

  private static List<String> names(BviNamesContext list, String prefix) {
    List<String> names = new ArrayList<>();
    for (DottedNameContext name : list.dottedName()) {
      names.add(prefix + name.getText());
    }
    return List.copyOf(names);
  }

  private static Map<String, BviOptionContext> options(
      List<BviOptionContext> written, List<String> allowed) {
    Map<String, BviOptionContext> options = new HashMap<>();
    for (BviOptionContext option : written) {
      String name = option.name.getText();
      if (!allowed.contains(name)) {
        throw Nodes.unexpected(
            option.name,
            allowed.isEmpty() ? "no clause here" : "one of " + String.join(", ", allowed));
      } else if (options.put(name, option) != null) {
        throw SyntaxFault.REPEATED_CLAUSE.error(Nodes.span(option), name);
      }
    }
    return options;
  }

  private @Nullable String clock(Map<String, BviOptionContext> options) {
    return clocks.resolve(reference(options.get("clocked_by")));
  }

  private @Nullable String reset(Map<String, BviOptionContext> options) {
    return resets.resolve(reference(options.get("reset_by")));
  }

  private static @Nullable Identifier reference(@Nullable BviOptionContext option) {
    if (option == null) {
      return null;
    }
    String text = option.getText();
    return new Identifier(
        text.substring(text.indexOf('(') + 1, text.length() - 1), Nodes.span(option.bviPort()));
  }

  private static VerilogImport.Port port(BviPortContext port) {
    List<String> properties = new ArrayList<>();
    for (Attribute attribute : Attributes.check(port.attributes(), AttributePlace.PORT)) {
      properties.add(attribute.name());
    }
    return new VerilogImport.Port(port.name.getText(), List.copyOf(properties));
  }

  private static List<VerilogImport.Port> ports(@Nullable BviPortsContext list, int most) {
    List<VerilogImport.Port> ports = new ArrayList<>();
    for (BviPortContext port : list == null ? List.<BviPortContext>of() : list.bviPort()) {
      if (ports.size() == most) {
        throw Nodes.unexpected(port.name, "no more ports");
      }
      ports.add(port(port));
    }
    return List.copyOf(ports);
  }

  private static @Nullable String portName(List<VerilogImport.Port> ports, int index) {
    return index < ports.size() ? ports.get(index).name() : null;
  }

  /** A gate marked {@code unused} or {@code inhigh} is not a port. */
  private static @Nullable String gate(List<VerilogImport.Port> ports) {
    return ports.size() == 2 && ports.get(1).properties().isEmpty() ? ports.get(1).name() : null;
  }
}
