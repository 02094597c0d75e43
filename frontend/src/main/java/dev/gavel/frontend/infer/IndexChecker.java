package dev.gavel.frontend.infer;

import dev.gavel.frontend.core.Core;
import dev.gavel.frontend.syntax.Expr;
import dev.gavel.frontend.syntax.Identifier;
import dev.gavel.frontend.syntax.Trees;
import dev.gavel.frontend.syntax.TypeExpr;
import dev.gavel.frontend.types.PreludeTypes;
import dev.gavel.frontend.types.Type;
import dev.gavel.frontend.types.Types;
import dev.gavel.ir.diag.TypeFault;
import dev.gavel.ir.source.Span;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks {@code x[i]} and {@code x[high:low]}, their updates, and writes with {@code <=}. */
final class IndexChecker {
  /** What a write names: an interface, or a part of the contents of a register. */
  private record Place(Typed holder, List<Expr> path) {}

  /** The two ends of a range, and the type of the bits between them. */
  private record Bounds(Typed high, Typed low, Type part) {}

  private final Inference inference;

  IndexChecker(Inference inference) {
    this.inference = inference;
  }

  Typed select(Expr.Index expr) {
    Typed base = inference.expressions.infer(expr.base());
    return element(base, index(expr.index()), expr.span());
  }

  private Typed index(Expr index) {
    if (index instanceof Expr.IntegerLiteral literal && literal.width() == null) {
      return new Typed(
          new Core.IntegerLiteral(literal.value(), index.span()), PreludeTypes.INTEGER);
    }
    return inference.expressions.infer(index);
  }

  private Typed element(Typed base, Typed index, Span span) {
    return indexing(PreludeCalls.SELECT, base, index, span);
  }

  /** Finds the element's type at once, because it may be a register to read. */
  private Typed indexing(String function, Typed base, Typed index, Span span) {
    inference.constraints.learn(base.type());
    int start = inference.constraints.now();
    Typed result =
        inference.prelude.call(function, span, inference.prelude.position(span), base, index);
    inference.constraints.solveSince(start);
    return result;
  }

  Core checkUpdate(Expr.IndexUpdate update, Type expected) {
    Typed base = new Typed(inference.expressions.check(update.base(), expected, false), expected);
    Typed updater = elementUpdater(base, index(update.index()), update.span());
    return applyTo(updater, update.value(), update.span()).core();
  }

  /** Returns the function from a new element to the updated whole. */
  private Typed elementUpdater(Typed base, Typed index, Span span) {
    return indexing(PreludeCalls.UPDATE, base, index, span);
  }

  private Typed applyTo(Typed function, Expr argument, Span span) {
    List<Type> parts = function.type().arguments();
    Core value = inference.expressions.check(argument, parts.get(0));
    return new Typed(new Core.Apply(function.core(), List.of(value), span), parts.get(1));
  }

  Typed selectRange(Expr.Range range) {
    Typed base = inference.expressions.infer(range.base());
    return range(base, bounds(base, range.high(), range.low(), range.span()), range.span());
  }

  private Typed range(Typed base, Bounds bounds, Span span) {
    Typed part = rangeCall(PreludeCalls.SELECT_RANGE, base, bounds, span);
    inference.unify(bounds.part(), part.type(), span);
    return part;
  }

  Core checkUpdate(Expr.RangeUpdate update, Type expected) {
    Typed base = new Typed(inference.expressions.check(update.base(), expected, false), expected);
    Span span = update.span();
    Typed updater = rangeUpdater(base, bounds(base, update.high(), update.low(), span), span);
    return applyTo(updater, update.value(), span).core();
  }

  private Typed rangeUpdater(Typed base, Bounds bounds, Span span) {
    Typed updater = rangeCall(PreludeCalls.UPDATE_RANGE, base, bounds, span);
    inference.unify(bounds.part(), updater.type().arguments().get(0), span);
    return updater;
  }

  private Typed rangeCall(String name, Typed base, Bounds bounds, Span span) {
    return inference.prelude.call(
        name, span, inference.prelude.position(span), base, bounds.high(), bounds.low());
  }

  /** The width of a range is known only if its ends are literals, or are written alike. */
  private Bounds bounds(Typed base, Expr high, Expr low, Span span) {
    BigInteger top = Trees.wholeNumber(high);
    BigInteger bottom = Trees.wholeNumber(low);
    if (top == null || bottom == null) {
      Typed first = inference.expressions.infer(high);
      Typed second = new Typed(inference.expressions.check(low, first.type()), first.type());
      return new Bounds(first, second, PreludeTypes.bit(widthBetween(high, low, span)));
    }
    if (top.compareTo(bottom) < 0) {
      throw TypeFault.EMPTY_RANGE.error(span, top, bottom);
    }
    if (bottom.signum() < 0) {
      throw inference.error(TypeFault.RANGE_OUTSIDE, span, top, bottom, base.type());
    }
    return new Bounds(
        new Typed(new Core.IntegerLiteral(top, high.span()), PreludeTypes.INTEGER),
        new Typed(new Core.IntegerLiteral(bottom, low.span()), PreludeTypes.INTEGER),
        PreludeTypes.bit(new Type.Num(top.subtract(bottom).add(BigInteger.ONE))));
  }

  /** Ends a literal apart, as in {@code [i + 3:i]}, give the width only if nothing else does. */
  private Type widthBetween(Expr high, Expr low, Span span) {
    if (isSame(high, low)) {
      return Types.number(1);
    }
    Type width = inference.freshSize();
    BigInteger above = offset(high, "+", low);
    BigInteger distance = above != null ? above : offset(low, "-", high);
    if (distance != null && distance.signum() >= 0) {
      Type apparent = new Type.Num(distance.add(BigInteger.ONE));
      inference.constraints.whenKnown(
          width, () -> {}, () -> inference.unify(width, apparent, span));
    }
    return width;
  }

  /** Returns k if {@code expr} is {@code base operator k}, for a literal k. */
  private static @Nullable BigInteger offset(Expr expr, String operator, Expr base) {
    return expr instanceof Expr.Apply call
            && call.function() instanceof Expr.Variable function
            && function.name().text().equals(operator)
            && call.arguments().size() == 2
            && isSame(call.arguments().get(0), base)
        ? Trees.wholeNumber(call.arguments().get(1))
        : null;
  }

  private static boolean isSame(Expr first, Expr second) {
    if (first instanceof Expr.Variable a && second instanceof Expr.Variable b) {
      return a.name().display().equals(b.name().display());
    }
    if (first instanceof Expr.Select a && second instanceof Expr.Select b) {
      return a.field().text().equals(b.field().text()) && isSame(a.base(), b.base());
    }
    if (first instanceof Expr.Index a && second instanceof Expr.Index b) {
      return isSame(a.base(), b.base()) && isSame(a.index(), b.index());
    }
    if (first instanceof Expr.ValueOf a && second instanceof Expr.ValueOf b) {
      String name = nameOf(a.type());
      return name != null && name.equals(nameOf(b.type()));
    }
    if (first instanceof Expr.Apply a && second instanceof Expr.Apply b) {
      boolean same =
          a.arguments().size() == b.arguments().size() && isSame(a.function(), b.function());
      for (int i = 0; same && i < a.arguments().size(); i++) {
        same = isSame(a.arguments().get(i), b.arguments().get(i));
      }
      return same;
    }
    BigInteger value = Trees.wholeNumber(first);
    return value != null && value.equals(Trees.wholeNumber(second));
  }

  private static @Nullable String nameOf(TypeExpr type) {
    if (type instanceof TypeExpr.Constructor constructor) {
      return constructor.name().display();
    }
    return type instanceof TypeExpr.Variable variable ? variable.name() : null;
  }

  /** {@code v[i][j] <= x} writes the first register on its path, with the rest as an update. */
  Typed write(Expr.Write write) {
    Place place = place(write.target());
    Span span = write.span();
    Typed writer = writer(place.holder(), write.target());
    if (place.path().isEmpty()) {
      return applyTo(writer, write.value(), span);
    }
    Typed contents = inference.fields.method(place.holder(), PreludeCalls.READ, span);
    Typed updated = updated(contents, place.path(), write.value());
    List<Type> parts = writer.type().arguments();
    inference.unify(parts.get(0), updated.type(), span);
    return new Typed(new Core.Apply(writer.core(), List.of(updated.core()), span), parts.get(1));
  }

  /** Returns the {@code _write} method of {@code holder}, whose type is then a function's. */
  Typed writer(Typed holder, Expr target) {
    Span span = target.span();
    if (inference.constraints.learn(holder.type())
        && !inference.fields.hasMethod(holder.type(), PreludeCalls.WRITE)) {
      TypeFault fault =
          target instanceof Expr.Index ? TypeFault.ELEMENT_NOT_WRITABLE : TypeFault.NOT_WRITABLE;
      throw inference
          .error(fault, span, holder.type())
          .withNote(
              inference.fields.isInterface(holder.type())
                  ? "call one of its methods instead"
                  : "only a register or wire is written with `<=`; a variable is assigned with `=`");
    }
    Typed method = inference.fields.select(holder, new Identifier(PreludeCalls.WRITE, span), span);
    inference.unify(
        Types.function(inference.freshType(), inference.freshType()), method.type(), span);
    return method;
  }

  private Place place(Expr target) {
    if (target instanceof Expr.Index index) {
      Place outer = place(index.base());
      if (isInsideRegister(outer)) {
        return extended(outer, target);
      }
      Typed base = inference.fields.readFor(outer.holder(), PreludeTypes.VOID, target.span());
      return new Place(element(base, index(index.index()), target.span()), List.of());
    }
    if (target instanceof Expr.Range range) {
      Place outer = place(range.base());
      if (!isInsideRegister(outer)) {
        throw inference.error(TypeFault.NOT_WRITABLE, target.span(), outer.holder().type());
      }
      return extended(outer, target);
    }
    if (target instanceof Expr.Select select) {
      Place outer = place(select.base());
      inference.constraints.learn(outer.holder().type());
      boolean isOwnMember =
          outer.path().isEmpty()
              && inference.fields.hasMethod(outer.holder().type(), select.field().text());
      if (!isOwnMember && isInsideRegister(outer)) {
        return extended(outer, target);
      }
      return new Place(
          inference.fields.select(outer.holder(), select.field(), select.span()), List.of());
    }
    return new Place(inference.expressions.inferSubject(target), List.of());
  }

  private boolean isInsideRegister(Place place) {
    Type type = place.holder().type();
    return inference.constraints.learn(type)
        && inference.fields.isReadable(type)
        && inference.fields.hasMethod(type, PreludeCalls.WRITE);
  }

  private static Place extended(Place place, Expr step) {
    List<Expr> path = new ArrayList<>(place.path());
    path.add(step);
    return new Place(place.holder(), path);
  }

  /** Returns {@code whole} with the part at {@code path} replaced by {@code value}. */
  private Typed updated(Typed whole, List<Expr> path, Expr value) {
    Expr step = path.get(0);
    Span span = step.span();
    boolean last = path.size() == 1;
    Typed updater;
    Typed part;
    if (step instanceof Expr.Select select) {
      updater = inference.fields.updater(whole, select.field(), span);
      part = last ? null : inference.fields.select(whole, select.field(), span);
    } else if (step instanceof Expr.Range range) {
      Bounds bounds = bounds(whole, range.high(), range.low(), span);
      updater = rangeUpdater(whole, bounds, span);
      part = last ? null : range(whole, bounds, span);
    } else {
      Typed index = index(((Expr.Index) step).index());
      updater = elementUpdater(whole, index, span);
      part = last ? null : element(whole, index, span);
    }
    if (part == null) {
      return applyTo(updater, value, span);
    }
    Typed inner = updated(part, path.subList(1, path.size()), value);
    inference.unify(updater.type().arguments().get(0), inner.type(), span);
    return new Typed(new Core.Apply(updater.core(), List.of(inner.core()), span), whole.type());
  }
}
