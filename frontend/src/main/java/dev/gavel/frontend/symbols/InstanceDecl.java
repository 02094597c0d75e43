package dev.gavel.frontend.symbols;

import dev.gavel.frontend.types.Predicate;
import dev.gavel.frontend.types.QualifiedName;
import dev.gavel.frontend.types.Type;
import dev.gavel.ir.source.Span;
import java.util.List;

/**
 * An instance of a class.
 *
 * @param dictionary names the body that takes a type for each variable, then a dictionary for each
 *     proviso that is not numeric, and gives this instance's dictionary
 * @param pattern the head as written, which decides where the instance applies
 * @param head the pattern with all that the provisos determine filled in
 */
public record InstanceDecl(
    QualifiedName dictionary,
    List<Type.Var> variables,
    List<Predicate> provisos,
    Predicate pattern,
    Predicate head,
    Span span) {}
