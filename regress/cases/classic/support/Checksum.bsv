import "BDPI" function Bit#(8) checksum(Bit#(8) sofar);
