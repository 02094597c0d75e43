package dev.gavel.frontend.symbols;

import dev.gavel.frontend.types.Scheme;
import dev.gavel.ir.source.Span;
import java.util.List;

/**
 * A field of a struct, a method or subinterface of an interface, or a method of a class.
 *
 * @param scheme quantifies only the field's own variables; those of its owner are free
 */
public record FieldDecl(
    String name,
    int index,
    Scheme scheme,
    List<ParameterDecl> parameters,
    List<Pragma> pragmas,
    Span span) {}
