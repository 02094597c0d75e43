// Registers that hold a written value for one cycle, and a default value otherwise.
package DReg;

export mkDReg, mkDRegA, mkDRegU;

module [Module] decaying#(a fallback, Module#(Reg#(a)) mkStorage)(Reg#(a)) provisos (Bits#(a, n));
   Reg#(a) _stored <- mkStorage;
   RWire#(a) _written <- mkRWireSBR;

   (* fire_when_enabled, no_implicit_conditions *)
   rule _dreg_update;
      _stored <= fromMaybe(fallback, _written.wget);
   endrule

   method Action _write(a value) = _written.wset(value);
   method a _read = _stored;
endmodule

function m#(Reg#(a)) mkDReg(a fallback) provisos (IsModule#(m, c), Bits#(a, n)) =
   liftModule(decaying(fallback, mkReg(fallback)));

function m#(Reg#(a)) mkDRegA(a fallback) provisos (IsModule#(m, c), Bits#(a, n)) =
   liftModule(decaying(fallback, mkRegA(fallback)));

function m#(Reg#(a)) mkDRegU(a fallback) provisos (IsModule#(m, c), Bits#(a, n)) =
   liftModule(decaying(fallback, mkRegU));

endpackage
