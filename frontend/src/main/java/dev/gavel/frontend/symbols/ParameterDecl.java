package dev.gavel.frontend.symbols;

import dev.gavel.ir.source.Span;
import java.util.List;

/**
 * What the source says about an argument of a method, function or module, besides its type.
 *
 * @param isStatic whether a module's argument is marked {@code parameter}
 */
public record ParameterDecl(String name, boolean isStatic, List<Pragma> pragmas, Span span) {}
