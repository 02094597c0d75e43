package dev.gavel.verify.validate;

import dev.gavel.ir.diag.CompileError;
import dev.gavel.ir.expr.BitVectors;
import dev.gavel.ir.expr.Expr;
import dev.gavel.verify.interpret.Unspecified;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether the rules explain what the Verilog did. The compiler may give a {@code ?} any
 * value, so a replay that comes out differently is repeated with other choices, and a difference is
 * forgiven in just those bits that then vary.
 */
final class Explanation implements Unspecified {
  /** A bit that depends evenly on the choices is most unlikely to stay the same this often. */
  private static final int MOST_REPLAYS = 64;

  private final Random random = new Random(0);
  private int replays;

  /** One replay. It has a {@code failure} if it went another way, so that no values compare. */
  record Replay(@Nullable CompileError failure, List<Observation> observations) {}

  /** A value in which the sides differ, and those of its bits that no choice has yet changed. */
  private record Dispute(Observation first, BigInteger bits) {}

  @Override
  public BigInteger valueOf(Expr node) {
    int width = node.width();
    return switch (replays) {
      case 0 -> BitVectors.dontCarePattern(width);
      case 1 -> BitVectors.ones(width).xor(BitVectors.dontCarePattern(width));
      case 2 -> BigInteger.ZERO;
      case 3 -> BitVectors.ones(width);
      default -> new BigInteger(width, random);
    };
  }

  /**
   * Returns whether any bits were forgiven. The last replay is not undone.
   *
   * @param replay is given the subjects that it must observe even if they do not differ
   * @throws CompileError the first difference that no choice explains
   */
  boolean seek(Function<Set<Object>, Replay> replay, Runnable undo) {
    CompileError failure = null;
    Map<Object, Dispute> disputes = null;
    for (replays = 0; replays < MOST_REPLAYS; replays++) {
      Replay latest = replay.apply(disputes == null ? Set.of() : disputes.keySet());
      if (latest.failure == null) {
        boolean forgives = disputes != null;
        disputes = disputes == null ? disputesOf(latest) : forgive(disputes, latest);
        if (disputes.isEmpty()) {
          replays = 0;
          return forgives;
        }
      }
      failure = failure != null ? failure : latest.failure;
      undo.run();
    }
    replays = 0;
    throw disputes == null
        ? Objects.requireNonNull(failure)
        : disputes.values().iterator().next().first.difference().get();
  }

  private static Map<Object, Dispute> disputesOf(Replay replay) {
    Map<Object, Dispute> disputes = new LinkedHashMap<>();
    for (Observation observation : replay.observations) {
      if (observation.disputed().signum() != 0) {
        disputes.put(observation.subject(), new Dispute(observation, observation.disputed()));
      }
    }
    return disputes;
  }

  private static Map<Object, Dispute> forgive(Map<Object, Dispute> disputes, Replay replay) {
    for (Observation again : replay.observations) {
      disputes.computeIfPresent(
          again.subject(),
          (subject, dispute) -> {
            BigInteger fixed = dispute.bits.andNot(again.rules().xor(dispute.first.rules()));
            return fixed.signum() == 0 ? null : new Dispute(dispute.first, fixed);
          });
    }
    return disputes;
  }
}
