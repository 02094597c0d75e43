package dev.gavel.frontend.solve;

import dev.gavel.frontend.types.Scheme;
import dev.gavel.frontend.types.Type;
import java.util.Map;

/**
 * A declared type after its provisos have been simplified by the instances in scope. Declaring
 * {@code Bits#(Maybe#(t), n)} in this way promises {@code Bits#(t, m)}, and makes {@code n} stand
 * for {@code TAdd#(1, m)}.
 *
 * @param determined the type that each declared variable no longer in the scheme stands for
 */
public record ReducedScheme(Scheme scheme, Map<Type.Var, Type> determined) {}
