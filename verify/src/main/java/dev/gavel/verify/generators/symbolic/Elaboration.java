package dev.gavel.verify.generators.symbolic;

import dev.gavel.frontend.types.Type;
import dev.gavel.ir.source.Span;
import dev.gavel.verify.arithmetic.Term;
import java.util.Map;
import java.util.Set;

/**
 * A definition, elaborated for all its sizes.
 *
 * @param sizes each of its numeric type variables
 * @param declared those of them that its type shows, which are the ones that a user picks
 * @param staticArguments the arguments that were taken as constants
 * @param errorCalls the places where the user's code calls {@code error} itself
 */
public record Elaboration(
    Trace trace,
    Facts facts,
    Map<Type.Var, Term> sizes,
    Map<Type.Var, Term> declared,
    Set<String> staticArguments,
    Set<Span> errorCalls) {}
