// Statements of an import "BVI" that disagree with each other.

//// UnknownClock
import "BVI" module mkCell(ReadOnly#(int));
   method Q _read() clocked_by(fast); // error: P0134
endmodule

//// TwoDefaults
import "BVI" module mkCell();
   default_clock one(A);
   default_clock two(B); // error: P0139
endmodule

//// InputTwice
import "BVI" module mkCell(Reg#(int));
   port D = 0;
   method _write(D) enable(EN); // error: P0194
endmodule

//// ContradictorySchedule
import "BVI" module mkCell(Reg#(int));
   method Q _read();
   method _write(D) enable(EN);
   schedule _read SB _write;
   schedule _write SB _read; // error: P0201
endmodule

//// OrderAcrossClocks
import "BVI" module mkCell#(Clock other)(Reg#(int));
   input_clock (CLK2) = other;
   method Q _read() clocked_by(other);
   method _write(D) enable(EN);
   schedule _read SB _write; // error: P0153
endmodule

//// UselessClock
import "BVI" module mkCell();
   input_clock () <- exposeCurrentClock; // error: S0015
endmodule
