package dev.gavel.ir.source;

/**
 * How much a reader of source text takes before it refuses. Each limit has a flag that raises it.
 *
 * @param nesting of statements, expressions, patterns and types in one another
 * @param macroDepth of macros used by the text of other macros
 * @param includeDepth of files included by included files
 * @param expansion the characters that macros and included files may add to one source file
 */
public record InputLimits(int nesting, int macroDepth, int includeDepth, int expansion) {
  public static final InputLimits DEFAULT = new InputLimits(10_000, 200, 200, 20_000_000);
}
