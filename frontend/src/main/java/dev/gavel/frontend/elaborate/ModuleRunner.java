package dev.gavel.frontend.elaborate;

import dev.gavel.frontend.boundary.Children;
import dev.gavel.frontend.boundary.ClockValue;
import dev.gavel.frontend.boundary.ResetValue;
import dev.gavel.frontend.eval.Budget;
import dev.gavel.frontend.eval.Deferred;
import dev.gavel.frontend.eval.Evaluator;
import dev.gavel.frontend.eval.StructValue;
import dev.gavel.frontend.eval.Thunk;
import dev.gavel.frontend.eval.Trail;
import dev.gavel.frontend.eval.Value;
import dev.gavel.ir.diag.CompileError;
import dev.gavel.ir.diag.ElaborationFault;
import dev.gavel.ir.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Runs the Module monad, adding instances and rules in the order in which it meets them. */
final class ModuleRunner {
  /** A level of the hierarchy counts as deeper the longer its name, which bounds their memory. */
  private static final int CHARACTERS_PER_LEVEL = 32;

  private final Evaluator evaluator;
  private final Children children;
  private final RuleBook book;

  /** The doc attributes of the instantiations in progress, by their prefixes. */
  private final Map<String, List<String>> unclaimedComments = new HashMap<>();

  /** How many instances each module has given each name, to tell namesakes apart. */
  private final Map<String, Integer> timesEntered = new HashMap<>();

  private final List<String> commentsOnInlinedModules = new ArrayList<>();

  ModuleRunner(Evaluator evaluator, Children children, RuleBook book) {
    this.evaluator = evaluator;
    this.children = children;
    this.book = book;
  }

  /** The doc attributes that found no Verilog instance to stand by. */
  List<String> commentsOnInlinedModules() {
    return commentsOnInlinedModules;
  }

  /** Builds what {@code module} describes, and returns its result. */
  Thunk run(Thunk module, Level level) {
    Value value = evaluator.force(module);
    while (value instanceof ModuleValue known && known.step() instanceof Step.Bind bind) {
      value = evaluator.apply(bind.rest(), run(bind.first(), level));
    }
    if (value instanceof ModuleValue known) {
      evaluator.budget().spend(1);
      evaluator.budget().descend(1);
      Thunk result = run(known.step(), level);
      evaluator.budget().ascend(1);
      return result;
    }
    evaluator.requireUndefined(value, "module");
    throw ElaborationFault.UNDEFINED_MODULE.error(evaluator.site());
  }

  private Thunk run(Step step, Level level) {
    if (step instanceof Step.Return done) {
      return done.value();
    } else if (step instanceof Step.Named named) {
      return descend(named, level);
    } else if (step instanceof Step.Iteration iteration) {
      return run(iteration.body(), level.inIteration(iteration.count()));
    } else if (step instanceof Step.Instantiate instance) {
      List<String> comments = unclaimedComments.remove(level.prefix());
      Children.Site site =
          new Children.Site(
              level.path().instanceName(),
              level.span(),
              level.clock(),
              level.reset(),
              comments == null ? List.of() : List.copyOf(comments));
      return children.instantiate(evaluator, instance.blueprint(), site);
    } else if (step instanceof Step.AddRules added) {
      book.timing().add(() -> book.add(added.rules(), added.span(), level));
      return StructValue.UNIT;
    } else if (step instanceof Step.Attributed attributed) {
      return runAttributed(attributed.attribute(), attributed.body(), level);
    } else if (step instanceof Step.WithClock with) {
      return run(with.body(), level.withClock(ClockValue.force(evaluator, with.clock())));
    } else if (step instanceof Step.WithReset with) {
      return run(with.body(), level.withReset(ResetValue.force(evaluator, with.reset())));
    } else if (step instanceof Step.CurrentClock) {
      return level.clock();
    } else if (step instanceof Step.CurrentReset) {
      return level.reset();
    } else if (step instanceof Step.Fix fix) {
      Knot knot = new Knot(fix.span());
      return book.timing()
          .fix(
              () -> {
                Thunk result = run(evaluator.apply(fix.function(), knot), level);
                knot.result = result;
                return result;
              });
    }
    return ((Step.Effect) step).effect().get();
  }

  private Thunk descend(Step.Named named, Level level) {
    Span outer = evaluator.moveTo(named.span());
    evaluator.budget().spend(Budget.UNITS_PER_STEP);
    Trail parent = evaluator.faults().instance();
    if (named.span().isInUserSource()) {
      boolean isNamed = !InstancePath.isHidden(named.name());
      evaluator.faults().moveInto(parent.intoInstance(isNamed ? named.name() : "", named.span()));
    }
    Value body = evaluator.force(named.body());
    InstancePath path = level.path().below(named.name());
    if (!path.prefix().equals(level.prefix())) {
      String place = level.prefix() + "." + path.prefix();
      path = path.repeated(timesEntered.merge(place, 1, Integer::sum) - 1);
    }
    children.types().noteDeclared(path.instanceName(), named.provided());
    RuleScope scope =
        InstancePath.isHidden(named.name()) && isAddRules(body)
            ? level.rules()
            : new RuleScope(path.prefix(), book.size(), named.provided());
    int levels = path.prefix().length() / CHARACTERS_PER_LEVEL;
    evaluator.budget().descend(levels);
    Thunk result = run(body, level.below(path, named.span(), scope));
    evaluator.budget().ascend(levels);
    evaluator.faults().moveInto(parent);
    evaluator.returnTo(outer);
    return result;
  }

  /** A bare {@code addRules} is no module of its own: its attributes see their caller's rules. */
  private boolean isAddRules(Value module) {
    return module instanceof ModuleValue outer
        && outer.step() instanceof Step.Bind bind
        && evaluator.force(bind.first()) instanceof ModuleValue first
        && first.step() instanceof Step.AddRules;
  }

  private Thunk runAttributed(Attribute attribute, Thunk body, Level level) {
    if (attribute.scheduling() != null) {
      return book.timing()
          .afterRulesOf(
              () -> run(body, level), first -> book.addModuleAttribute(attribute, level.rules()));
    }
    return switch (attribute.key()) {
      case "doc" -> runDocumented(attribute.value(), body, level);
      case "target_rate", "bind" -> {
        book.addRequest(attribute, level.prefix());
        yield run(body, level);
      }
      case "forward_writes" ->
          book.timing()
              .afterRulesOf(
                  () -> run(body, level), first -> book.forwardWrites(first, attribute.span()));
      // These affect only tools that browse the hierarchy.
      case "hide", "hide_all", "keep" -> run(body, level);
      default ->
          throw ElaborationFault.UNSUPPORTED.error(
              attribute.span(), "the attribute `" + attribute.key() + "` on a module");
    };
  }

  private Thunk runDocumented(String text, Thunk body, Level level) {
    unclaimedComments.computeIfAbsent(level.prefix(), unused -> new ArrayList<>()).add(text);
    Thunk result = run(body, level);
    List<String> left = unclaimedComments.remove(level.prefix());
    if (left != null) {
      commentsOnInlinedModules.add(
          "Comments on the inlined module " + level.path().instanceName() + ":");
      for (String comment : left) {
        commentsOnInlinedModules.add("  " + comment.replace("\n", "\n  "));
      }
    }
    return result;
  }

  /** The result of a {@code moduleFix}, as its own module sees it. */
  private static final class Knot extends Deferred {
    private final Span span;
    private @Nullable Thunk result;

    Knot(Span span) {

      this.span = span;
    }

    @Override
    protected Value compute(Evaluator evaluator) {
      if (result == null) {
        throw needsItself(span);
      }
      return evaluator.force(result);
    }

    @Override
    protected CompileError needsItself(Span unused) {
      return ElaborationFault.MODULE_FIX_LOOP.error(span);
    }
  }
}
