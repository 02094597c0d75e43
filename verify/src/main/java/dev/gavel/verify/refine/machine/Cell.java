package dev.gavel.verify.refine.machine;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** A register, or with an address one word of a memory. */
public record Cell(String name, @Nullable BigInteger address) {
  @Override
  public String toString() {
    return address == null ? name : name + "[" + address + "]";
  }
}
