package dev.gavel.scheduler.pipelined;

import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.expr.Op;
import dev.gavel.ir.rules.Clock;
import dev.gavel.ir.rules.Instance;
import dev.gavel.ir.rules.ModuleSignature;
import dev.gavel.ir.rules.Relation;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An instance of one of the modules of the library package Pipelined, as the source made it. */
record Unit(Instance instance) {
  private static final String MEMORY = "PipelinedRAM";
  private static final String MULTIPLIER = "PipelinedMul";

  /** Returns null for any other instance. */
  static @Nullable Unit of(Instance instance) {
    ModuleSignature signature = instance.signature();
    boolean isUnit =
        signature.origin() == ModuleSignature.Origin.LIBRARY
            && (signature.name().equals(MEMORY) || signature.name().equals(MULTIPLIER));
    return isUnit ? new Unit(instance) : null;
  }

  String name() {
    return instance.name();
  }

  boolean isMemory() {
    return instance.signature().name().equals(MEMORY);
  }

  int latency() {
    return parameter("latency").value().intValue();
  }

  /** Of its data. */
  int width() {
    return parameter(isMemory() ? "data_width" : "width").value().intValue();
  }

  int addressWidth() {
    return parameter("addr_width").value().intValue();
  }

  /** How a read relates to a write. */
  Relation readToWrite() {
    return instance.signature().conflicts().relation("sub", "upd");
  }

  boolean hasOnePort() {
    return readToWrite() == Relation.CONFLICT;
  }

  /** Returns why this and {@code other} cannot be one physical unit, or null if they can. */
  @Nullable String obstacleToSharing(Unit other) {
    if (isMemory() != other.isMemory()) {
      return "one is a RAM and another a multiplier";
    } else if (latency() != other.latency()) {
      return "their latencies differ";
    } else if (!clock().equals(other.clock())) {
      return "their clocks differ";
    } else if (readToWrite() != other.readToWrite()) {
      return "they order reads and writes differently";
    }
    return isLoaded() || other.isLoaded() ? "a RAM that is loaded from a file stands alone" : null;
  }

  private boolean isLoaded() {
    return isMemory()
        && (parameter("file").op() != Op.STRING || !parameter("file").text().isEmpty());
  }

  private Clock clock() {
    return instance.clocks().values().iterator().next();
  }

  private Expr parameter(String name) {
    return Objects.requireNonNull(instance.parameters().get(name), name);
  }

  /** Names are unique in a module, and far quicker to compare than instances. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Unit that && name().equals(that.name());
  }

  @Override
  public int hashCode() {
    return name().hashCode();
  }
}
