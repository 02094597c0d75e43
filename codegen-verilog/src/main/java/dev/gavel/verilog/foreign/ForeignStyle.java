package dev.gavel.verilog.foreign;

/** The interface through which a simulator reaches the functions of {@code import "BDPI"}. */
public enum ForeignStyle {
  /** System tasks {@code $imported_name}, which generated C registers with the simulator. */
  VPI,
  /** SystemVerilog imports of the user's functions themselves ({@code -use-dpi}). */
  DPI,
  /**
   * SystemVerilog imports of generated C that forwards each call. Only then can a design import a
   * function that the simulator's own headers declare with other types, such as {@code rand}.
   */
  FORWARDED_DPI
}
