package dev.gavel.regress.random;

import dev.gavel.regress.random.Element.Call;
import dev.gavel.regress.random.Type.Kind;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * Makes random expressions whose type needs no context. None divides by zero, indexes out of range
 * or shows the unused bits of a union, so each has just one right value.
 */
final class Values {
  /** The width of {@code noise}, a register of every module that changes in every cycle. */
  static final int NOISE_WIDTH = 16;

  private final Dice dice;
  private final List<Call> sources;

  /** Whether the scheduler may have to reason about the value, which wide products make slow. */
  private boolean isInCondition;

  private record Typed(Type type, Piece text) {}

  /** {@code sources} are the value methods and variables in scope. */
  Values(Dice dice, List<Call> sources) {
    this.dice = dice;
    this.sources = sources;
  }

  Values with(Type type, String variable) {
    List<Call> more = new ArrayList<>(sources);
    more.add(Call.value(type, variable));
    more.add(Call.value(type, variable));
    return new Values(dice, more);
  }

  static String constant(Type type, Dice dice) {
    List<String> members = type.members().stream().map(member -> constant(member, dice)).toList();
    String value =
        switch (type.kind()) {
          case BIT, UINT, INT -> literal(type, dice).toString();
          case BOOL -> dice.pick("True", "False");
          case MAYBE -> dice.pick("tagged Invalid", "tagged Valid " + members.get(0));
          case EITHER ->
              dice.pick("tagged Left " + members.get(0), "tagged Right " + members.get(1));
          case PAIR -> "tuple2(" + String.join(", ", members) + ")";
          case VECTOR -> "replicate(" + members.get(0) + ")";
        };
    return type.kind() == Kind.BOOL ? value : type + "'(" + value + ")";
  }

  private static BigInteger literal(Type type, Dice dice) {
    int width = type.width();
    if (width == 0) {
      return BigInteger.ZERO;
    }
    BigInteger top = BigInteger.ONE.shiftLeft(width - 1);
    BigInteger bits =
        dice.percent(50)
            ? dice.bits(width)
            : dice.pick(
                List.of(
                    BigInteger.ZERO,
                    BigInteger.ONE,
                    top,
                    top.shiftLeft(1).subtract(BigInteger.ONE)));
    return type.kind() == Kind.INT && bits.testBit(width - 1)
        ? bits.subtract(top.shiftLeft(1))
        : bits;
  }

  Piece of(Type type, int depth) {
    boolean wasInCondition = isInCondition;
    isInCondition |= type.kind() == Kind.BOOL;
    Piece value;
    if (depth <= 0 || dice.percent(25)) {
      value = dice.percent(12) ? Piece.of(constant(type, dice)) : leaf(type, depth);
    } else if (dice.percent(18)) {
      value = choice(type, depth - 1);
    } else if (type.isNumber()) {
      value = number(type, depth - 1);
    } else {
      value = type.kind() == Kind.BOOL ? truth(depth - 1) : container(type, depth - 1);
    }
    isInCondition = wasInCondition;
    return value.as(type.toString(), constant(type, dice));
  }

  /** A condition that holds in some cycles and not in others, whatever the state. */
  Piece chance() {
    int low = dice.below(NOISE_WIDTH - 1);
    return Piece.of(
            "(noise[%d:%d] %s %d)"
                .formatted(low + 1, low, dice.pick("!=", "!=", "<=", "=="), dice.below(3)))
        .as(Type.BOOL.toString(), "True");
  }

  Piece apply(Call call, int depth) {
    call.usesLeft().decrementAndGet();
    return Piece.of(
        call.template(),
        call.arguments().stream().map(type -> of(type, depth)).toArray(Piece[]::new));
  }

  private Piece leaf(Type type, int depth) {
    List<Call> usable =
        sources.stream()
            .filter(call -> call.usesLeft().get() > 0 && (depth >= 0 || call.arguments().isEmpty()))
            .toList();
    List<Call> exact = usable.stream().filter(call -> type.equals(call.result())).toList();
    if (!exact.isEmpty() && dice.percent(60)) {
      return apply(dice.pick(exact), depth - 1);
    } else if (!type.members().isEmpty()) {
      return container(type, depth);
    }
    Call call = dice.pick(usable);
    Typed source =
        numberIn(new Typed(Objects.requireNonNull(call.result()), apply(call, depth - 1)));
    return type.isNumber()
        ? convert(source, type)
        : Piece.of("(@ == 1)", convert(source, Type.bit(1)));
  }

  private Typed numberIn(Typed value) {
    List<Type> members = value.type.members();
    if (value.type.isNumber()) {
      return value;
    } else if (members.isEmpty()) {
      return new Typed(Type.bit(1), Piece.of("pack(@)", value.text));
    }
    int which = dice.below(members.size());
    String otherwise = constant(members.get(which), dice);
    String template =
        switch (value.type.kind()) {
          case MAYBE -> "fromMaybe(" + otherwise + ", @)";
          case EITHER ->
              "(@ matches tagged %s .held ? held : %s)"
                  .formatted(which == 0 ? "Left" : "Right", otherwise);
          case PAIR -> "tpl_" + (which + 1) + "(@)";
          default -> "select(@, noise[" + dice.below(NOISE_WIDTH) + "])";
        };
    return new Typed(members.get(which), Piece.of(template, value.text));
  }

  private Piece convert(Typed from, Type to) {
    int have = from.type.width();
    int want = to.width();
    Piece bits = from.type.kind() == Kind.BIT ? from.text : Piece.of("pack(@)", from.text);
    if (want < have && want > 0 && dice.percent(60)) {
      int low = dice.below(have - want + 1);
      bits = Piece.of(Type.bit(want) + "'((@)[" + (low + want - 1) + ":" + low + "])", bits);
    } else if (want != have) {
      String resize =
          want < have ? "truncate" : have > 0 && dice.percent(50) ? "signExtend" : "zeroExtend";
      bits = Piece.of(Type.bit(want) + "'(" + resize + "(@))", bits);
    }
    return to.kind() == Kind.BIT ? bits : Piece.of(to + "'(unpack(@))", bits);
  }

  private Piece choice(Type type, int depth) {
    if (dice.percent(75)) {
      return Piece.of("(@ ? @ : @)", of(Type.BOOL, depth), of(type, depth), of(type, depth));
    }
    return Piece.of(
        type + "'(case (@) 0: (@); 1, 5: (@); 2: (@); default: (@); endcase)",
        of(Type.bit(3), depth),
        of(type, 0),
        of(type, 0),
        of(type, 0),
        of(type, depth));
  }

  private Piece number(Type type, int depth) {
    int width = type.width();
    Piece left = of(type, depth);
    if (isInCondition && width > 8) {
      return Piece.of("(@ " + dice.pick("+", "-", "&", "^") + " @)", left, of(type, depth));
    }
    return switch (dice.below(width < 2 ? 7 : 14)) {
      case 0 -> Piece.of("(" + dice.pick("-", "~") + "@)", left);
      case 1 -> Piece.of(dice.pick("min", "max") + "(@, @)", left, of(type, depth));
      case 2 -> {
        Type other = Type.number(dice);
        yield Piece.of("(@ ^ @)", left, convert(new Typed(other, of(other, depth)), type));
      }
      case 7 -> Piece.of("(@ " + dice.pick("<<", ">>") + " " + dice.below(width + 2) + ")", left);
      case 8, 9 ->
          Piece.of(
              "(@ " + dice.pick("<<", ">>") + " @)", left, of(Type.bit(dice.between(1, 6)), depth));
      case 10 -> Piece.of("(@ " + dice.pick("/", "%") + " (@ | 1))", left, of(type, depth));
      case 11, 12 -> {
        int low = dice.below(width + 1);
        Piece joined =
            Piece.of(
                Type.bit(width) + "'({@, @})",
                of(Type.bit(width - low), depth),
                of(Type.bit(low), depth));
        yield convert(new Typed(Type.bit(width), joined), type);
      }
      default ->
          Piece.of(
              "(@ " + dice.pick("+", "+", "-", "-", "*", "&", "|", "^") + " @)",
              left,
              of(type, depth));
    };
  }

  private Piece truth(int depth) {
    Type type = Type.number(dice);
    return switch (dice.below(10)) {
      case 0 -> Piece.of("(!@)", of(Type.BOOL, depth));
      case 1, 2 ->
          Piece.of(
              "(@ " + dice.pick("&&", "||", "!=") + " @)",
              of(Type.BOOL, depth),
              of(Type.BOOL, depth));
      case 3 -> chance();
      case 4 ->
          Piece.of(
              "(" + dice.pick("reduceAnd", "reduceOr", "reduceXor") + "(@) == 1)",
              of(Type.bit(dice.between(1, 4)), depth));
      case 5 -> Piece.of("((@)[@] == 0)", of(Type.bit(4), depth), of(Type.bit(2), depth));
      case 6 -> {
        Type any = Type.any(dice);
        yield Piece.of("(@ " + dice.pick("==", "!=") + " @)", of(any, depth), of(any, depth));
      }
      default ->
          Piece.of(
              "(@ " + dice.pick("<", "<=", ">", ">=") + " @)", of(type, depth), of(type, depth));
    };
  }

  private Piece container(Type type, int depth) {
    Piece first = of(type.members().get(0), depth);
    Piece last = of(type.members().get(type.members().size() - 1), depth);
    return switch (type.kind()) {
      case MAYBE -> Piece.of(type + "'(@ ? tagged Valid (@) : tagged Invalid)", chance(), first);
      case EITHER ->
          Piece.of(type + "'(@ ? tagged Left (@) : tagged Right (@))", chance(), first, last);
      case PAIR -> Piece.of("tuple2(@, @)", first, last);
      default -> Piece.of(type + "'(update(replicate(@), @, @))", first, of(Type.bit(1), 0), last);
    };
  }
}
