// Counts ones with a tree of adders laid out in one array, and registers every node.
interface CountTree#(numeric type n);
   method Action put(Bit#(n) x);
   method UInt#(TLog#(TAdd#(n, 1))) ones;
endinterface

module mkCountTree(CountTree#(n)) provisos (Add#(1, m, n));
   Integer leaves = valueOf(n);
   Reg#(UInt#(TLog#(TAdd#(n, 1)))) nodes[2 * leaves - 1];
   for (Integer i = 0; i < 2 * leaves - 1; i = i + 1)
      nodes[i] <- mkReg(0);
   for (Integer i = 0; i < leaves - 1; i = i + 1)
      rule add;
         nodes[i] <= nodes[2 * i + 1] + nodes[2 * i + 2];
      endrule
   method Action put(Bit#(n) x);
      for (Integer i = 0; i < leaves; i = i + 1)
         nodes[leaves - 1 + i] <= x[i] == 1 ? 1 : 0;
   endmethod
   method ones = nodes[0];
endmodule
