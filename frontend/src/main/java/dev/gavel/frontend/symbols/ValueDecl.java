package dev.gavel.frontend.symbols;

import dev.gavel.frontend.types.QualifiedName;
import dev.gavel.frontend.types.Scheme;
import dev.gavel.ir.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A top-level function, module, constant or class method.
 *
 * @param parameters the arguments that the definition names
 * @param owner the class of which this is a method, if it is one
 */
public record ValueDecl(
    QualifiedName name,
    Scheme scheme,
    List<ParameterDecl> parameters,
    List<Pragma> pragmas,
    @Nullable QualifiedName owner,
    Span span) {}
