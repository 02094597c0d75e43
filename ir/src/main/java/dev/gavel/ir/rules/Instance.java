package dev.gavel.ir.rules;

import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.source.Span;
import java.util.List;
import java.util.Map;

/**
 * A state element or a separately synthesized child. Each map keeps the signature's order.
 *
 * @param name flattened and unique in its module
 * @param parameters by parameter name
 * @param inputs by port name, for the signature's {@link ModuleSignature#inputs()}
 * @param clocks by clock name, for input and output clocks
 * @param resets the signal of each input and output reset by name, at the level it has on the wire;
 *     a reset that is {@code noReset} has no entry
 * @param comments the text of its doc attributes
 */
public record Instance(
    String name,
    Span span,
    ModuleSignature signature,
    Map<String, Expr> parameters,
    Map<String, Expr> inputs,
    Map<String, Clock> clocks,
    Map<String, Expr> resets,
    List<String> comments) {}
