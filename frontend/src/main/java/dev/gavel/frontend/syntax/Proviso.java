package dev.gavel.frontend.syntax;

import dev.gavel.ir.source.Span;
import java.util.List;

/** A class applied to types: a proviso, a superclass or the head of an instance. */
public record Proviso(Name typeclass, List<TypeExpr> arguments, Span span) {}
