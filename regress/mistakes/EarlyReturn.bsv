function Bit#(8) f(Bit#(8) a);
   if (a == 0) return 1;
   return 2;
endfunction

// cure: return 2; ==> else return 2;
//| EarlyReturn.bsv:2:16: error[P0030]: a value can be returned only by the last statement of a body, or in its branches
//|     2 |    if (a == 0) return 1;
//|       |                ^~~~~~
//|   note: `return` does not leave early; put what follows in an `else`, or assign a variable and return that
