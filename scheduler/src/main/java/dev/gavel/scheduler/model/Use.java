package dev.gavel.scheduler.model;

import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.expr.MethodRef;
import dev.gavel.ir.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One activity's call of one method of an instance.
 *
 * @param value the CALL expression; null for an Action or ActionValue method
 * @param condition when the activity, if it fires, makes the call
 * @param inGuard whether the call helps to decide if the activity fires
 */
public record Use(
    MethodRef method,
    List<Expr> arguments,
    @Nullable Expr value,
    Expr condition,
    boolean inGuard,
    Span span) {}
