package dev.gavel.frontend.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A parameter of a function, module or method.
 *
 * @param type null where the source leaves it out
 * @param verilogParameter whether a module's parameter has the keyword {@code parameter}
 */
public record Parameter(
    Identifier name,
    @Nullable TypeExpr type,
    boolean verilogParameter,
    List<Attribute> attributes) {}
