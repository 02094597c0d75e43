package dev.gavel.verify.refine.symbolic;

import com.microsoft.z3.ArraySort;
import com.microsoft.z3.BitVecExpr;
import com.microsoft.z3.BitVecSort;
import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Expr;
import dev.gavel.verify.refine.machine.Machine;

/** The contents of a memory, as a Z3 array. */
record Words(Expr<ArraySort<BitVecSort, BitVecSort>> array) {
  static Words any(Machine.Memory memory, Smt smt) {
    return new Words(
        smt.z3.mkArrayConst(
            smt.freshName(),
            smt.z3.mkBitVecSort(memory.addressWidth()),
            smt.z3.mkBitVecSort(memory.type().width())));
  }

  static Words zeros(Machine.Memory memory, Smt smt) {
    return new Words(
        smt.z3.mkConstArray(
            smt.z3.mkBitVecSort(memory.addressWidth()), smt.number(0, memory.type().width())));
  }

  static Words choose(BoolExpr condition, Words ifTrue, Words ifFalse, Smt smt) {
    return ifTrue.equals(ifFalse)
        ? ifTrue
        : new Words(smt.z3.mkITE(condition, ifTrue.array, ifFalse.array));
  }

  BitVecExpr read(BitVecExpr address, Smt smt) {
    return (BitVecExpr) smt.z3.mkSelect(array, address);
  }

  Words write(BitVecExpr address, BitVecExpr data, Smt smt) {
    return new Words(smt.z3.mkStore(array, address, data));
  }
}
