package dev.gavel.scheduler.rate;

import dev.gavel.ir.diag.ResourceFault;
import dev.gavel.ir.rules.InlinedState;
import dev.gavel.ir.rules.Instance;
import dev.gavel.ir.rules.MethodSignature;
import dev.gavel.ir.rules.Request;
import dev.gavel.ir.rules.Rule;
import dev.gavel.ir.rules.RuleModule;
import dev.gavel.ir.source.Span;
import dev.gavel.scheduler.model.RequestNames;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One {@code target_rate} attribute.
 *
 * @param rate firings of {@code rule} per cycle, or per firing of {@code per} if that is given
 * @param flag a one-bit register: only the cycles in which it is set count
 */
record Target(String rule, double rate, @Nullable String per, @Nullable String flag, Span span) {
  static final String KEY = "target_rate";

  private static final Pattern FORM =
      Pattern.compile(
          "\\s*([\\w$.]+)\\s*=\\s*(\\d[\\d_]*(?:\\.[\\d_]+)?(?:[eE][-+]?\\d+)?)"
              + "\\s*(?:(\\*|when\\s)\\s*([\\w$.]+))?\\s*");

  static Target read(Request request, RuleModule module) {
    Matcher parts = FORM.matcher(request.text().replaceAll("\\s*\\.\\s*", "."));
    double rate = parts.matches() ? Double.parseDouble(parts.group(2).replace("_", "")) : 0;
    if (rate <= 0 || Double.isInfinite(rate)) {
      throw ResourceFault.BAD_TARGET
          .error(request.span(), request.text())
          .withNote(
              "write `r = 0.5`, `r = 2.0 * other` or `r = 0.5 when flag`, with a rate above 0");
    }
    List<String> rules = module.rules().stream().map(Rule::name).toList();
    String rule = oneOf(rules, parts.group(1), "a rule", request);
    String other = parts.group(4);
    if (other == null) {
      return new Target(rule, rate, null, null, request.span());
    }
    if (parts.group(3).equals("*")) {
      return new Target(rule, rate, oneOf(rules, other, "a rule", request), null, request.span());
    }
    List<String> flags =
        module.instances().stream().filter(Target::isFlag).map(Instance::name).toList();
    List<String> either = Stream.concat(flags.stream(), rules.stream()).toList();
    String condition = oneOf(either, other, "a Bool register or a rule", request);
    return flags.contains(condition)
        ? new Target(rule, rate, null, condition, request.span())
        : new Target(rule, rate, condition, null, request.span());
  }

  private static String oneOf(List<String> known, String name, String wanted, Request request) {
    String flattened = RequestNames.flatten(request, name);
    if (!known.contains(flattened)) {
      throw ResourceFault.UNKNOWN_IN_TARGET
          .error(request.span(), name, wanted)
          .withNote(RequestNames.suggest(request, name, known));
    }
    return flattened;
  }

  private static boolean isFlag(Instance instance) {
    if (InlinedState.of(instance.signature()) == InlinedState.REGISTER) {
      for (MethodSignature method : instance.signature().methods()) {
        if (method.result() != null) {
          return method.result().width() == 1;
        }
      }
    }
    return false;
  }
}
