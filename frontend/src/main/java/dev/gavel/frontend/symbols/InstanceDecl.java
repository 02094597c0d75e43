package dev.gavel.frontend.symbols;

import java.util.List;
import dev.gavel.frontend.types.Predicate;
import dev.gavel.frontend.types.QualifiedName;
import dev.gavel.ir.source.Span;
import dev.gavel.frontend.types.Type;
/**
 * An instance of a class.
 *
 * @param dictionary names the body that takes a type for each variable, then a dictionary for each
 *     proviso that is not numeric, and gives this instance's dictionary
 */
public record InstanceDecl(
    QualifiedName dictionary,
    List<Type.Var> variables,
    List<Predicate> provisos,
    Predicate head,
    Span span) {}
