package dev.gavel.verilog.print;

import dev.gavel.ir.diag.InternalCompilerError;
import dev.gavel.templates.VerilogTemplates;
import dev.gavel.verilog.tree.Item;
import dev.gavel.verilog.tree.Statement;
import dev.gavel.verilog.tree.VerilogModule;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.stringtemplate.v4.AutoIndentWriter;
import org.stringtemplate.v4.ST;
import org.stringtemplate.v4.STErrorListener;
import org.stringtemplate.v4.STGroup;
import org.stringtemplate.v4.STGroupString;
import org.stringtemplate.v4.misc.STMessage;

/** Fills the templates of {@code verilog.stg} from a module's tree. */
public final class ModulePrinter {
  /** Parsed once, and only read from then on, so that modules can be printed side by side. */
  private static final STGroup TEMPLATES = parse("verilog.stg", VerilogTemplates.group());

  private final STGroup group;
  private final boolean verilog95;
  private final Set<String> unread;

  private ModulePrinter(VerilogModule module, boolean verilog95) {
    this.verilog95 = verilog95;
    group = verilog95 ? parse("verilog95.stg", VerilogTemplates.group95()) : TEMPLATES;
    if (verilog95) {
      group.importTemplates(TEMPLATES);
    }
    unread = UnreadSignals.of(module);
  }

  private static STGroup parse(String name, String text) {
    STGroup group = new STGroupString(name, text);
    group.setListener(new FailOnError());
    group.load();
    return group;
  }

  /** Parses the templates, which the first module would otherwise wait for. */
  public static void prepare() {
    TEMPLATES.getInstanceOf("yield").render();
  }

  /** The text of the module's file. */
  public static String print(VerilogModule module, boolean verilog95) {
    StringWriter text = new StringWriter();
    AutoIndentWriter writer = new AutoIndentWriter(text, "\n");
    new ModulePrinter(module, verilog95).file(module).write(writer, new FailOnError());
    return text.toString();
  }

  private ST template(String name) {
    return group.getInstanceOf(name);
  }

  private ST file(VerilogModule module) {
    return template("file")
        .add("name", module.name())
        .add("comments", comment(module.comments()))
        .add("oldKeywords", module.needsVerilog2005Keywords())
        .add("macros", VerilogTemplates.macros().strip())
        .add(
            "parameters",
            verilog95 ? items(List.copyOf(module.parameters())) : header(module.parameters()))
        .add("ports", ports(module))
        .add("paragraphs", items(module.items()));
  }

  /** Only the older style of header, which declares its ports in the body, can have aliases. */
  private ST ports(VerilogModule module) {
    if (module.aliases().isEmpty() && !verilog95) {
      return template("declaredPorts").add("ports", header(module.ports()));
    }
    ST list = template("listedPorts").add("declarations", items(List.copyOf(module.ports())));
    module.ports().forEach(port -> list.add("ports", port.name()));
    for (VerilogModule.Alias alias : module.aliases()) {
      list.add("ports", template("connection").add("name", alias.port()).add("value", alias.net()));
    }
    return list;
  }

  private List<ST> header(List<Item.Declaration> declarations) {
    List<ST> lines = new ArrayList<>();
    for (Item.Declaration declaration : declarations) {
      lines.add(declaration(declaration, lines.size() < declarations.size() - 1 ? "," : ""));
    }
    return waiveUnread(declarations, lines);
  }

  /** Gives each unread signal a waiver of its own. */
  private List<ST> waiveUnread(List<? extends Item> items, List<ST> texts) {
    for (int i = 0; i < items.size(); i++) {
      if (items.get(i) instanceof Item.Declaration signal && unread.contains(signal.name())) {
        // A port stays at the start of its line, where users' scripts look for it.
        ST text = texts.get(i);
        texts.set(
            i,
            signal.kind() == Item.Kind.INPUT
                ? waived("UNUSED", text)
                : template("unread").add("text", text));
      }
    }
    return texts;
  }

  private ST declaration(Item.Declaration declaration, String terminator) {
    // Without a range, a parameter would take the width of its value.
    int scalar = declaration.kind() == Item.Kind.PARAMETER ? Item.Declaration.UNTYPED : 1;
    ST text =
        template("declaration")
            .add("kind", verilog95 ? keywords95(declaration.kind()) : declaration.kind().keywords())
            .add("high", declaration.width() > scalar ? declaration.width() - 1 : null)
            .add("name", declaration.name())
            .add("terminator", terminator);
    if (declaration.value() != null) {
      text.add("value", ExpressionPrinter.assigned(declaration.name(), declaration.value()));
    }
    return text;
  }

  private static String keywords95(Item.Kind kind) {
    return kind == Item.Kind.LOCAL_PARAMETER ? "parameter" : kind.keywords().replace(" wire", "");
  }

  private ST waived(String warning, ST text) {
    return template("waived").add("warning", warning).add("text", text);
  }

  private ST comment(List<String> comments) {
    List<String> lines = new ArrayList<>();
    for (String comment : comments) {
      for (String line : comment.isEmpty() ? List.of("") : comment.lines().toList()) {
        lines.add((" " + line).stripTrailing());
      }
    }
    return template("comment").add("lines", lines);
  }

  private List<ST> items(List<Item> items) {
    List<ST> texts = new ArrayList<>(items.size());
    for (Item item : items) {
      texts.add(item(item));
    }
    return waiveUnread(items, texts);
  }

  private ST item(Item item) {
    if (item instanceof Item.Declaration declaration) {
      return declaration(declaration, ";");
    } else if (item instanceof Item.ContinuousAssignment assignment) {
      return template("continuousAssignment")
          .add("target", assignment.target())
          .add("value", ExpressionPrinter.assigned(assignment.target(), assignment.value()));
    } else if (item instanceof Item.Instance instance) {
      return template("instance")
          .add("module", instance.module())
          .add("name", instance.name())
          .add("parameters", connections("parameterValue", instance.parameters()))
          .add("ports", connections("connection", instance.ports()));
    } else if (item instanceof Item.Always always) {
      return always(always);
    } else if (item instanceof Item.Initial initial) {
      return template("initial")
          .add("body", statements(initial.body()))
          .add("optional", initial.optional());
    } else if (item instanceof Item.Import function) {
      return dpiImport(function);
    } else if (item instanceof Item.Comment comment) {
      return comment(comment.lines());
    } else if (item instanceof Item.Waived waived) {
      return waived(waived.warning(), item(waived.item()));
    } else if (item instanceof Item.Paragraph paragraph) {
      return template("paragraph").add("items", items(paragraph.items()));
    }
    return template("simulationOnly")
        .add("paragraphs", items(((Item.SimulationOnly) item).items()));
  }

  private ST dpiImport(Item.Import function) {
    if (function.name().startsWith("$")) {
      return comment(List.of());
    }
    ST text =
        template("dpiImport")
            .add("symbol", function.symbol().equals(function.name()) ? null : function.symbol())
            .add("result", function.resultType())
            .add("name", function.name());
    for (Item.Formal formal : function.formals()) {
      text.add("formals", (formal.output() ? "output " : "input ") + formal.type());
    }
    return text;
  }

  private List<ST> connections(String template, List<Item.Connection> connections) {
    List<ST> texts = new ArrayList<>();
    for (Item.Connection connection : connections) {
      texts.add(
          template(template)
              .add("name", connection.name())
              .add("value", ExpressionPrinter.wrapped(connection.value())));
    }
    return texts;
  }

  private ST always(Item.Always always) {
    ST text = template("always").add("body", statements(always.body()));
    for (Item.Event event : always.events()) {
      text.add("events", (event.edge().keyword() + " " + event.signal()).strip());
    }
    return text;
  }

  private List<ST> statements(List<Statement> statements) {
    List<ST> texts = new ArrayList<>(statements.size());
    for (Statement statement : statements) {
      texts.add(statement(statement));
    }
    return texts;
  }

  private ST statement(Statement statement) {
    if (statement instanceof Statement.Assignment assignment) {
      return template(assignment.blocking() ? "blockingAssignment" : "nonblockingAssignment")
          .add("target", assignment.target())
          .add("value", ExpressionPrinter.assigned(assignment.target(), assignment.value()));
    } else if (statement instanceof Statement.Yield) {
      return template("yield");
    } else if (statement instanceof Statement.Fail fail) {
      return template("fail").add("level", ExpressionPrinter.wrapped(fail.level()));
    } else if (statement instanceof Statement.If choice) {
      return template("ifStatement")
          .add("condition", ExpressionPrinter.wrapped(choice.condition()))
          .add("then", statements(choice.then()))
          .add("otherwise", statements(choice.otherwise()));
    } else if (statement instanceof Statement.Case choice) {
      ST text = template("caseStatement");
      for (Statement.Arm arm : choice.arms()) {
        text.add(
            "arms",
            template("caseArm")
                .add("labels", ExpressionPrinter.list(arm.labels()))
                .add("body", statement(arm.body())));
      }
      return text.add("selector", ExpressionPrinter.wrapped(choice.selector()))
          .add("otherwise", statement(choice.otherwise()));
    }
    Statement.TaskCall call = (Statement.TaskCall) statement;
    return template("taskCall")
        .add("task", call.task())
        .add(
            "arguments",
            call.arguments().isEmpty() ? null : ExpressionPrinter.list(call.arguments()));
  }

  /** By default StringTemplate prints its errors and goes on, which would leave wrong Verilog. */
  private static final class FailOnError implements STErrorListener {
    @Override
    public void compileTimeError(STMessage message) {
      internalError(message);
    }

    @Override
    public void runTimeError(STMessage message) {
      internalError(message);
    }

    @Override
    public void IOError(STMessage message) {
      internalError(message);
    }

    @Override
    public void internalError(STMessage message) {
      throw new InternalCompilerError("Verilog template: " + message);
    }
  }
}
