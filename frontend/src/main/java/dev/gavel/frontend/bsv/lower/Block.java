package dev.gavel.frontend.bsv.lower;

import dev.gavel.frontend.syntax.Binding;
import dev.gavel.frontend.syntax.Expr;
import dev.gavel.frontend.syntax.Identifier;
import dev.gavel.frontend.syntax.Library;
import dev.gavel.frontend.syntax.Name;
import dev.gavel.frontend.syntax.Pattern;
import dev.gavel.frontend.syntax.Statement;
import dev.gavel.frontend.syntax.Trees;
import dev.gavel.frontend.syntax.TypeExpr;
import dev.gavel.ir.diag.SyntaxFault;
import dev.gavel.ir.source.Span;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The lowered form of a list of statements, while it is being built.
 *
 * <p>An assignment becomes a new definition that shadows the old. A nested block, branch or loop
 * body becomes an expression that yields, as a tuple, the outer variables it assigned, and the
 * enclosing block binds them again. A branch in the last place instead yields the result itself.
 */
final class Block {
  /** What a block is for, which decides the statements it may hold. */
  enum Kind {
    EXPRESSION("a function body or expression"),
    ACTION("an action"),
    ACTION_VALUE("an actionvalue block"),
    MODULE("a module"),
    INTERFACE("an interface"),
    RULES("a rules block");

    final String description;

    Kind(String description) {
      this.description = description;
    }

    boolean isAction() {
      return this == ACTION || this == ACTION_VALUE;
    }

    boolean isMonadic() {
      return isAction() || this == MODULE;
    }
  }

  /**
   * What all the nested blocks of one body share.
   *
   * @param function the function or method whose name may be assigned in place of {@code return}
   * @param interfaceName the interface that methods defined here belong to, if it is known
   */
  record Owner(Kind kind, @Nullable String function, @Nullable Name interfaceName) {}

  /** The variable in which a rules block gathers its rules. */
  private static final String GATHERED_RULES = Trees.temporary("rules", Span.NONE).text();

  final Owner owner;
  final Scope scope;
  final Span span;
  private final List<Statement> statements = new ArrayList<>();
  private final List<Expr.Rule> pendingRules = new ArrayList<>();
  private final List<Expr.Member> members = new ArrayList<>();
  private final Set<Variable> assigned = new LinkedHashSet<>();
  private @Nullable Expr result;
  private boolean endsInComputation;

  Block(Owner owner, Scope scope, Span span) {
    this.owner = owner;
    this.scope = scope;
    this.span = span;
  }

  /** The outermost block of a closure whose parameters are in {@code scope}. */
  static Block body(Owner owner, Scope scope, Span span) {
    // The variables of a function are in the same block as its parameters.
    boolean isFunction = owner.function() != null && owner.kind() == Kind.EXPRESSION;
    Block block = new Block(owner, isFunction ? scope : scope.nested(), span);
    if (owner.kind() == Kind.RULES) {
      Identifier rules = block.scope.define(new Identifier(GATHERED_RULES, span), null);
      block.define(rules, null, new Expr.Rules(List.of(), span));
    }
    return block;
  }

  Block nested(Span at) {
    return new Block(owner, scope.nested(), at);
  }

  Kind kind() {
    return owner.kind();
  }

  void add(Statement statement) {
    flushRules();
    statements.add(statement);
  }

  void define(Identifier name, @Nullable TypeExpr type, Expr value) {
    add(new Statement.Define(Types.withImpliedProviso(Binding.value(name, type, value))));
  }

  void addRule(Expr.Rule rule) {
    pendingRules.add(rule);
  }

  void addMember(Expr.Member member) {
    members.add(member);
  }

  boolean hasMembers() {
    return !members.isEmpty();
  }

  /** Ends the block with a value that it returns. */
  void endWithValue(Expr value) {
    result = value;
  }

  /** Ends the block with an expression of the block's own type. */
  void endWith(Expr expression) {
    if (kind().isMonadic()) {
      add(new Statement.Tail(expression));
      endsInComputation = true;
    } else {
      result = expression;
    }
  }

  void noteAssigned(Variable variable) {
    variable.assigned = true;
    if (variable.scope != scope) {
      assigned.add(variable);
    }
  }

  /** The variables of enclosing blocks that this one assigns, in order. */
  Set<Variable> assigned() {
    flushRules();
    return assigned;
  }

  /** Whether the block binds or performs anything, as opposed to only defining. */
  boolean hasEffects() {
    flushRules();
    for (Statement statement : statements) {
      if (!(statement instanceof Statement.Local)) {
        return true;
      }
    }
    return false;
  }

  /** Adjacent rules are added together, so that their attributes can name each other. */
  private void flushRules() {
    if (pendingRules.isEmpty()) {
      return;
    }
    Span at = pendingRules.get(0).span();
    Expr rules = new Expr.Rules(List.copyOf(pendingRules), at);
    pendingRules.clear();
    if (kind() == Kind.MODULE) {
      add(new Statement.Run(Trees.call(Library.ADD_RULES, at, rules)));
    } else {
      Variable gathered = Objects.requireNonNull(scope.find(GATHERED_RULES));
      Identifier name = gathered.at(at);
      define(name, null, Trees.call(Library.JOIN_RULES, at, Trees.variable(name), rules));
      noteAssigned(gathered);
    }
  }

  /** The value of a whole body, or of a branch that ends one. */
  Expr finish() {
    if (kind() == Kind.RULES && statements.size() == 1) {
      return new Expr.Rules(List.copyOf(pendingRules), span);
    }
    flushRules();
    Expr value = result != null || endsInComputation ? result : impliedResult();
    return switch (kind()) {
      case ACTION -> monadic(Expr.BlockKind.ACTION, null);
      case ACTION_VALUE -> monadic(Expr.BlockKind.ACTION_VALUE, value);
      case MODULE -> monadic(Expr.BlockKind.MODULE, value);
      case EXPRESSION, INTERFACE, RULES -> pure(Objects.requireNonNull(value));
    };
  }

  private @Nullable Expr impliedResult() {
    return switch (kind()) {
      case ACTION -> null;
      case ACTION_VALUE -> throw SyntaxFault.ACTION_VALUE_WITHOUT_RESULT.error(span);
      case EXPRESSION -> throw SyntaxFault.BLOCK_WITHOUT_RESULT.error(span);
      case MODULE, INTERFACE ->
          new Expr.Interface(owner.interfaceName(), List.copyOf(members), span);
      case RULES -> Trees.variable(new Identifier(GATHERED_RULES, span));
    };
  }

  /**
   * The block as an expression that yields {@code carried}, after its effects if {@code monadic}.
   */
  Expr yielding(Carried carried, boolean monadic) {
    flushRules();
    if (!monadic) {
      return pure(carried.value(span));
    } else if (kind() == Kind.MODULE) {
      return monadic(Expr.BlockKind.MODULE, carried.value(span));
    }
    return carried.isEmpty()
        ? monadic(Expr.BlockKind.ACTION, null)
        : monadic(Expr.BlockKind.ACTION_VALUE, carried.value(span));
  }

  /** Takes up an expression built from {@link #yielding}, binding the carried variables again. */
  void resume(Carried carried, boolean monadic, Expr yielded) {
    Pattern pattern = carried.pattern(yielded.span());
    if (!monadic) {
      add(new Statement.Destructure(pattern, yielded));
    } else if (carried.isEmpty() && kind().isAction()) {
      add(new Statement.Run(yielded));
    } else {
      add(new Statement.Bind(pattern, null, yielded));
    }
    for (Variable variable : carried.variables()) {
      noteAssigned(variable);
    }
  }

  /** Adds a finished block that was {@link #nested} in this one. */
  void absorb(Block inner) {
    Carried carried = new Carried(List.copyOf(inner.assigned()));
    boolean monadic = inner.hasEffects();
    resume(carried, monadic, inner.yielding(carried, monadic));
  }

  private Expr monadic(Expr.BlockKind monad, @Nullable Expr value) {
    return new Expr.Do(monad, List.copyOf(statements), value, span);
  }

  private Expr pure(Expr value) {
    List<Statement.Local> definitions = new ArrayList<>();
    for (Statement statement : statements) {
      definitions.add((Statement.Local) statement);
    }
    return definitions.isEmpty() ? value : new Expr.Let(List.copyOf(definitions), value, span);
  }
}
