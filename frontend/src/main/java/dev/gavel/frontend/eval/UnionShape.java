package dev.gavel.frontend.eval;

import dev.gavel.frontend.symbols.ConstructorDecl;
import dev.gavel.frontend.symbols.TypeDecl;
import dev.gavel.frontend.types.PreludeTypes;
import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.expr.Exprs;

/** What the evaluator needs to know about a union or enum: its constructors and their tags. */
public final class UnionShape {
  private final TypeDecl.Union declaration;
  private final Exprs exprs;
  private final int tagWidth;
  private final boolean hasPayloads;

  UnionShape(TypeDecl.Union declaration, Exprs exprs) {
    this.declaration = declaration;
    this.exprs = exprs;
    this.tagWidth = declaration.tagWidth();
    boolean anyPayload = false;
    for (ConstructorDecl constructor : declaration.constructors()) {
      anyPayload |= !constructor.payload().is(PreludeTypes.VOID);
    }
    this.hasPayloads = anyPayload;
  }

  public int size() {
    return declaration.constructors().size();
  }

  public int tagWidth() {
    return tagWidth;
  }

  /** Whether any constructor carries more than {@code void}. */
  public boolean hasPayloads() {
    return hasPayloads;
  }

  public Expr tagOf(int index) {
    return exprs.constant(tagWidth, declaration.constructors().get(index).encoding());
  }

  /** Returns the constructor whose tag is the constant {@code tag}, or -1. */
  int indexOf(Expr tag) {
    for (ConstructorDecl constructor : declaration.constructors()) {
      if (constructor.encoding().equals(tag.value())) {
        return constructor.index();
      }
    }
    return -1;
  }
}
