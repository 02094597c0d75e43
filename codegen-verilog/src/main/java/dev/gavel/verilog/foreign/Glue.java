package dev.gavel.verilog.foreign;

import dev.gavel.ir.rules.ForeignFunction.CType;
import dev.gavel.templates.VerilogTemplates;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.stringtemplate.v4.ST;
import org.stringtemplate.v4.STGroup;
import org.stringtemplate.v4.STGroupString;

/** Writes the C that passes a simulator's calls on to the user's functions. */
public final class Glue {
  private Glue() {}

  /** A VPI module that registers a system task or function for each binding. */
  public static String vpi(List<ForeignBinding> bindings) {
    return render("vpiFile", bindings);
  }

  /** One forwarding function for each binding. */
  public static String forwarders(List<ForeignBinding> bindings) {
    return render("forwardingFile", bindings);
  }

  private static String render(String template, List<ForeignBinding> bindings) {
    STGroup group = new STGroupString("glue.stg", VerilogTemplates.glue());
    ST file = group.getInstanceOf(template);
    for (ForeignBinding binding : bindings) {
      CType result = binding.function().result();
      boolean throughPointer = result == CType.WORDS;
      List<String> arguments = new ArrayList<>(throughPointer ? List.of("words") : List.of());
      binding.function().arguments().forEach(argument -> arguments.add(key(argument)));
      file.addAggr(
          "calls.{symbol,name,arguments,returned,throughPointer}",
          binding.symbol(),
          binding.function().name(),
          arguments,
          result == null || throughPointer ? null : key(result),
          throughPointer);
    }
    return file.render();
  }

  private static String key(CType type) {
    return type.name().toLowerCase(Locale.ROOT);
  }
}
