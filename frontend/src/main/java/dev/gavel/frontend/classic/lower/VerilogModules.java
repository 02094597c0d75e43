package dev.gavel.frontend.classic.lower;

import dev.gavel.frontend.classic.parse.ClassicParser.ConnectionContext;
import dev.gavel.frontend.classic.parse.ClassicParser.ConnectionsContext;
import dev.gavel.frontend.classic.parse.ClassicParser.MethodNamesContext;
import dev.gavel.frontend.classic.parse.ClassicParser.PortContext;
import dev.gavel.frontend.classic.parse.ClassicParser.PortNamesContext;
import dev.gavel.frontend.classic.parse.ClassicParser.ScheduleContext;
import dev.gavel.frontend.classic.parse.ClassicParser.VerilogContext;
import dev.gavel.frontend.classic.parse.ClassicParser.VerilogMethodContext;
import dev.gavel.frontend.syntax.Expr;
import dev.gavel.frontend.syntax.VerilogImport;
import dev.gavel.ir.diag.SyntaxFault;
import dev.gavel.ir.source.Span;
import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.jspecify.annotations.Nullable;

/** Lowers {@code module verilog}. Its clock and reset are the current ones. */
final class VerilogModules {
  private static final String CLOCK = "_ default_clock";
  private static final String RESET = "_ default_reset";

  private VerilogModules() {}

  static Expr lower(VerilogContext verilog, Scope scope, Span span) {
    if (!(Expressions.atom(verilog.atom(), scope) instanceof Expr.StringLiteral name)) {
      throw SyntaxFault.UNSUPPORTED.error(
          Nodes.span(verilog.atom()), "a Verilog module name that is not a string literal");
    }
    List<VerilogImport.Argument<Expr>> arguments = new ArrayList<>();
    connect(verilog.parameters, VerilogImport.ArgumentKind.PARAMETER, arguments, scope);
    connect(verilog.arguments, VerilogImport.ArgumentKind.PORT, arguments, scope);
    List<VerilogImport.Method> methods = new ArrayList<>();
    for (VerilogMethodContext method : verilog.verilogMethod()) {
      List<VerilogImport.Port> ports = new ArrayList<>();
      for (PortContext port : method.port()) {
        ports.add(port(port));
      }
      Span at = Nodes.span(method);
      int copies = method.INTEGER() == null ? 1 : Expressions.small(method.INTEGER().getText(), at);
      methods.add(
          new VerilogImport.Method(
              method.start.getText(),
              copies,
              List.copyOf(ports),
              null,
              null,
              null,
              CLOCK,
              RESET,
              at));
    }
    List<VerilogImport.Schedule> schedules = new ArrayList<>();
    for (ScheduleContext schedule : verilog.schedule()) {
      schedules.add(
          new VerilogImport.Schedule(
              names(schedule.methodNames(0)),
              relation(schedule.OPERATOR().getSymbol()),
              names(schedule.methodNames(1)),
              Nodes.span(schedule)));
    }
    VerilogImport.InputClock<Expr> clock =
        new VerilogImport.InputClock<>(CLOCK, onlyPort(verilog.clocks), null, true, null, span);
    VerilogImport.InputReset<Expr> reset =
        new VerilogImport.InputReset<>(RESET, onlyPort(verilog.resets), CLOCK, null, span);
    return new Expr.UntypedVerilog(
        new VerilogImport<>(
            name.value(),
            List.copyOf(arguments),
            List.of(clock),
            List.of(reset),
            CLOCK,
            RESET,
            List.copyOf(methods),
            List.of(),
            List.of(),
            List.copyOf(schedules),
            List.of(),
            span),
        span);
  }

  private static void connect(
      @Nullable ConnectionsContext list,
      VerilogImport.ArgumentKind kind,
      List<VerilogImport.Argument<Expr>> arguments,
      Scope scope) {
    boolean isPort = kind == VerilogImport.ArgumentKind.PORT;
    for (ConnectionContext connection :
        list == null ? List.<ConnectionContext>of() : list.connection()) {
      Expr value = Expressions.lower(connection.expression(), scope);
      arguments.add(
          new VerilogImport.Argument<>(
              kind,
              port(connection.port()).name(),
              value,
              isPort ? CLOCK : null,
              isPort ? RESET : null,
              Nodes.span(connection)));
    }
  }

  private static @Nullable String onlyPort(@Nullable PortNamesContext ports) {
    if (ports != null && ports.start != ports.stop) {
      throw SyntaxFault.UNSUPPORTED.error(
          Nodes.span(ports), "several clock or reset ports here; import the module in BSV");
    }
    return ports == null || ports.getText().isEmpty() ? null : ports.getText();
  }

  private static VerilogImport.Port port(PortContext port) {
    List<String> properties = new ArrayList<>();
    for (TerminalNode property : port.LOWER()) {
      if (!List.of("reg", "const", "unused", "inhigh").contains(property.getText())) {
        throw Nodes.unexpected(property.getSymbol(), "`reg`, `const`, `unused` or `inhigh`");
      }
      properties.add(property.getText());
    }
    return new VerilogImport.Port(port.start.getText(), List.copyOf(properties));
  }

  private static VerilogImport.Relation relation(Token operator) {
    return switch (operator.getText()) {
      case "<>" -> VerilogImport.Relation.CF;
      case "<" -> VerilogImport.Relation.SB;
      case "<<" -> VerilogImport.Relation.SBR;
      case "><" -> VerilogImport.Relation.C;
      default -> throw Nodes.unexpected(operator, "`<>`, `<`, `<<` or `><`");
    };
  }

  private static List<String> names(MethodNamesContext list) {
    List<String> names = new ArrayList<>();
    for (TerminalNode name : list.LOWER()) {
      names.add(name.getText());
    }
    return List.copyOf(names);
  }
}
