package dev.gavel.verify.validate;

import dev.gavel.verify.tasks.Datum;
import dev.gavel.verify.tasks.Formatter;
import dev.gavel.verify.tasks.Host;
import dev.gavel.verify.tasks.StandardHost;
import java.util.List;
import java.util.regex.Pattern;

/** Compares and describes calls of system tasks. */
final class TaskCalls {
  private static final Pattern PRINTING = Pattern.compile("\\$([fs]?(display|write).?|sformat)");

  private TaskCalls() {}

  /** The Verilog may spell a string or an empty value in another way, if it prints the same. */
  static boolean agree(Host.Call rules, Host.Call verilog) {
    return rules.task().equals(verilog.task())
        && (rules.arguments().equals(verilog.arguments())
            || (prints(rules) && describe(rules, "").equals(describe(verilog, ""))));
  }

  /** Whether the calls do the same if their arguments have the same bits. */
  static boolean haveOneShape(Host.Call rules, Host.Call verilog) {
    if (!rules.task().equals(verilog.task())
        || rules.arguments().size() != verilog.arguments().size()) {
      return false;
    }
    for (int i = 0; i < rules.arguments().size(); i++) {
      Datum one = rules.arguments().get(i);
      Datum other = verilog.arguments().get(i);
      boolean isAlike =
          (one instanceof Datum.Bits left && other instanceof Datum.Bits right)
              ? left.width() == 0
                  || (left.width() == right.width() && left.isSigned() == right.isSigned())
              : one.equals(other) || !prints(rules);
      if (!isAlike) {
        return false;
      }
    }
    return true;
  }

  /** Such a call has no effect, so the Verilog may make it anywhere, or not at all. */
  static boolean readsTime(Host.Call call) {
    return call.task().equals("$time") || call.task().equals("$stime");
  }

  private static boolean prints(Host.Call call) {
    return PRINTING.matcher(call.task()).matches();
  }

  /** A verb with the given ending, and its object. */
  static String describe(Host.Call call, String ending) {
    List<Datum> arguments = call.arguments();
    if (!prints(call)) {
      List<String> values = arguments.stream().map(TaskCalls::describe).toList();
      return "call" + ending + " `" + call.task() + "(" + String.join(", ", values) + ")`";
    }
    int first = call.task().startsWith("$f") && !arguments.isEmpty() ? 1 : 0;
    String text =
        Formatter.print(
            call.task(),
            arguments.subList(first, arguments.size()),
            StandardHost.scopeOf(List.of()));
    String file = first == 0 ? "" : " to file " + describe(arguments.get(0));
    return "print" + ending + " " + quote(text) + file;
  }

  private static String describe(Datum argument) {
    return argument instanceof Datum.Text text
        ? quote(text.text())
        : argument.bits().value().toString();
  }

  private static String quote(String text) {
    return '"' + text.replace("\\", "\\\\").replace("\n", "\\n") + '"';
  }
}
