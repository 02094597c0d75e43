package dev.gavel.frontend.bsv.lower;

import dev.gavel.frontend.bsv.parse.BsvParser.BviInputContext;
import dev.gavel.frontend.bsv.parse.BsvParser.InitializerContext;
import dev.gavel.frontend.syntax.Identifier;
import dev.gavel.frontend.syntax.Trees;
import dev.gavel.ir.diag.SyntaxFault;
import dev.gavel.ir.source.Span;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The clocks, or the resets, of one {@code import "BVI"}. They may be named before they are
 * declared, so they are gathered first.
 */
final class VerilogSignals {
  private final boolean clocks;

  /** {@code no_clock} or {@code no_reset}. */
  private final String none;

  private final String defaultKeyword;
  private final Map<String, String> declared = new HashMap<>();
  private @Nullable Identifier chosenDefault;

  VerilogSignals(boolean clocks) {
    this.clocks = clocks;
    this.none = clocks ? "no_clock" : "no_reset";
    this.defaultKeyword = clocks ? "default_clock" : "default_reset";
  }

  /** The name of an input: as written, or that of the variable passed, or else a made-up one. */
  static Identifier inputName(BviInputContext input) {
    Identifier name = writtenName(input);
    return name != null
        ? name
        : Trees.temporary(
            input.start.getText() + " " + input.start.getTokenIndex(), Nodes.span(input));
  }

  static @Nullable Identifier writtenName(BviInputContext input) {
    if (input.anyName() != null) {
      return Nodes.identifier(input.anyName().start);
    }
    InitializerContext value = input.initializer();
    if (value == null || value.ASSIGN() == null || value.expression().start != value.stop) {
      return null;
    }
    return Nodes.identifier(value.stop);
  }

  /** Whether the statement only picks as default a signal that is declared elsewhere. */
  static boolean onlyChoosesDefault(BviInputContext input) {
    return isDefault(input)
        && input.anyName() != null
        && input.bviPorts() == null
        && input.initializer() == null
        && input.bviOption().isEmpty();
  }

  static boolean isDefault(BviInputContext input) {
    return input.start.getText().startsWith("default");
  }

  void declare(Identifier name) {
    if (name.text().equals(none) || name.text().equals(defaultKeyword)) {
      throw (clocks ? SyntaxFault.RESERVED_CLOCK_NAME : SyntaxFault.RESERVED_RESET_NAME)
          .error(name.span(), name.text());
    } else if (declared.put(VerilogImportChecks.flat(name.text()), name.text()) != null) {
      throw (clocks ? SyntaxFault.DUPLICATE_CLOCK : SyntaxFault.DUPLICATE_RESET)
          .error(name.span(), name.text());
    }
  }

  void chooseDefault(Identifier name) {
    if (chosenDefault != null) {
      throw SyntaxFault.SECOND_DEFAULT.error(name.span(), defaultKeyword);
    }
    chosenDefault = name;
  }

  /** If the source names no default, declares one and returns its name. */
  @Nullable String implyDefault(Span span) {
    if (chosenDefault != null) {
      return null;
    }
    Identifier implied = Trees.temporary(defaultKeyword, span);
    declare(implied);
    chooseDefault(implied);
    return implied.text();
  }

  /** The signal that {@code reference} means, or the default if there is no reference. */
  @Nullable String resolve(@Nullable Identifier reference) {
    Identifier name =
        reference == null || reference.text().equals(defaultKeyword) ? chosenDefault : reference;
    if (name == null || name.text().equals(none)) {
      return null;
    }
    String signal = declared.get(VerilogImportChecks.flat(name.text()));
    if (signal == null) {
      throw (clocks ? SyntaxFault.UNDECLARED_CLOCK : SyntaxFault.UNDECLARED_RESET)
          .error(name.span(), name.text());
    }
    return signal;
  }
}
