package dev.gavel.driver.link;

import java.util.List;

/**
 * Further arguments for building the user's C and C++.
 *
 * @param c for the C compiler ({@code -Xc}, {@code -I})
 * @param cpp for the C++ compiler ({@code -Xc++}, {@code -I})
 * @param linker for the compiler that links ({@code -Xl}, {@code -L}, {@code -l})
 */
public record NativeFlags(List<String> c, List<String> cpp, List<String> linker) {
  public static final NativeFlags NONE = new NativeFlags(List.of(), List.of(), List.of());
}
