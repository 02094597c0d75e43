// A memory behind a write buffer, at a size that only induction can prove.
import FIFOF::*;
import RegFile::*;

typedef Bit#(20) Address;
typedef Bit#(32) Word;

interface Store;
   method Action write(Address address, Word value);
   method Word read(Address address);
endinterface

module mkPlain(Store);
   RegFile#(Address, Word) words <- mkRegFileFull;
   method write = words.upd;
   method read = words.sub;
endmodule

module mkBehind#(Bool forwards)(Store);
   RegFile#(Address, Word) words <- mkRegFileFull;
   FIFOF#(Tuple2#(Address, Word)) pending <- mkGFIFOF1(False, True);
   rule drain (pending.notEmpty);
      words.upd(tpl_1(pending.first), tpl_2(pending.first));
      pending.deq;
   endrule
   method Action write(Address address, Word value) = pending.enq(tuple2(address, value));
   method Word read(Address address) =
      forwards && pending.notEmpty && tpl_1(pending.first) == address
      ? tpl_2(pending.first) : words.sub(address);
endmodule

module mkBuffered(Store); let _store <- mkBehind(True); return _store; endmodule
module mkForgetful(Store); let _store <- mkBehind(False); return _store; endmodule

interface SameWords; method Bool at(Address address); endinterface
module mkSameWords(SameWords);
   let impl <- mkBuffered;
   let spec <- mkPlain;
   method at(address) = impl.read(address) == spec.read(address);
endmodule

// PROVED: mkBuffered mkPlain --relation mkSameWords
// REFUTED: mkForgetful mkPlain --relation mkSameWords
// match: in 2 steps

// The explicit engine cannot list the arguments, and the search that follows finds the fault.
// REFUTED: mkForgetful mkPlain

interface Client; method Action set(Word value); method Word get; endinterface
module mkUsing#(Store store)(Client);
   method Action set(Word value) = store.write(7, value);
   method get = store.read(7);
endmodule
module mkOnBuffered(Client); let store <- mkBuffered; let _c <- mkUsing(store); return _c; endmodule
module mkRegister(Client);
   Reg#(Word) word <- mkRegU;
   method set = word._write;
   method get = word;
endmodule

interface SameWord; method Bool holds; endinterface
module mkSameWord(SameWord);
   let impl_store <- mkPlain;
   Reg#(Word) spec_word <- mkRegU;
   method holds = impl_store.read(7) == spec_word;
endmodule

// PROVED: mkOnBuffered mkRegister --relation mkSameWord --substitute mkBuffered=mkPlain:mkSameWords
// match: substituted for `store`
