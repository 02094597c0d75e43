// A slice of a concatenation waits only for the parts that it takes, wherever it does so in bsc.
import Vector::*;

typedef struct { Bit#(4) high; Bit#(4) low; } Pair deriving (Bits, Eq);

function Bit#(4) lower(Bit#(8) whole) = whole[3:0];
function Bit#(4) upper(Bit#(8) whole) = whole[7:4];

function Action show(String name, t value) = $display(name, impCondOf(value) ? " goes" : " waits");

(* synthesize *)
module mkPartlyReady();
   Reg#(Bit#(4)) x <- mkReg(1);
   Reg#(Bit#(4)) y <- mkReg(2);
   Reg#(Bit#(8)) word <- mkReg(3);
   Reg#(Bool) yes <- mkReg(True);
   Bit#(4) late = when(!yes, x);

   rule report;
      show("choice", lower(yes ? {late, x} : {x, y}));                 // prints: choice goes
      show("choice's own part", upper(yes ? {late, x} : {x, y}));      // prints: choice's own part waits
      show("arm not taken", upper(yes ? {x, y} : {late, x}));          // prints: arm not taken goes
      show("unlike arms", lower(yes ? {late, x} : word));              // prints: unlike arms waits
      show("idle selector", upper(late == 1 ? {x, y} : {x, x}));       // prints: idle selector goes
      show("selector", lower(late == 1 ? {x, y} : {x, x}));            // prints: selector waits
      show("inverse", lower(~{late, x}));                              // prints: inverse goes
      show("bitwise", lower({late, x} ^ {x, y}));                      // prints: bitwise goes
      show("sum", lower({late, x} + {x, y}));                          // prints: sum waits
      show("shifted out", {x, late} >> 4);                             // prints: shifted out goes
      show("shifted down", lower({late, x} >> 4));                     // prints: shifted down waits
      show("unequal", {late, 4'd1} == {x, 4'd2});                      // prints: unequal goes
      show("unequal fields", Pair {high: late, low: 1} == Pair {high: x, low: 2});
      // prints: unequal fields goes

      Bit#(8) changed = word;
      changed[7:4] = late;
      show("kept bits", lower(changed));                               // prints: kept bits goes
      show("new bits", upper(changed));                                // prints: new bits waits

      Maybe#(Bit#(4)) unpacked = unpack({pack(yes), late});
      show("tag", isValid(unpacked));                                  // prints: tag goes
      show("payload", validValue(unpacked));                           // prints: payload waits
      show("packed again", pack(unpacked));                            // prints: packed again waits
      Maybe#(Bit#(4)) valid = tagged Valid late;
      show("packed tag", pack(valid)[4]);                              // prints: packed tag goes

      Vector#(2, Bit#(4)) both = cons(x, cons(late, nil));
      show("packed vector", lower(pack(both)));                        // prints: packed vector waits
      $finish(0);
   endrule
endmodule
