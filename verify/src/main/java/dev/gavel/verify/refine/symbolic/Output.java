package dev.gavel.verify.refine.symbolic;

import com.microsoft.z3.BitVecExpr;
import com.microsoft.z3.BoolExpr;
import dev.gavel.verify.refine.machine.Print;
import org.jspecify.annotations.Nullable;

/**
 * One of a move's prints, in some state.
 *
 * @param value that of a field
 */
record Output(Print print, BoolExpr happens, @Nullable BitVecExpr value) {}
