// Making clocks and resets, and passing values between clock domains.
package Clocks;

export MakeClockIfc(..), GatedClockIfc(..), MuxClkIfc(..), SelectClkIfc(..);
export ClockDividerIfc(..), ClkNextRdy, ClockGenIfc(..);
export mkClock, mkUngatedClock, mkGatedClock, mkGatedClockFromCC;
export mkAbsoluteClock, mkAbsoluteClockFull, primMakeDisabledClock, primMakeDisabledClockM;
export mkClockMux, mkUngatedClockMux, mkClockSelect, mkUngatedClockSelect;
export mkClockDivider, mkClockDividerOffset, mkGatedClockDivider;
export mkClockInverter, mkGatedClockInverter, invertCurrentClock;

export MakeResetIfc(..), MuxRstIfc(..), ResetGenIfc(..);
export mkSyncReset, mkSyncResetFromCR, mkAsyncReset, mkAsyncResetFromCR;
export mkReset, mkResetSync, mkInitialReset, mkResetMux, mkResetEither, mkResetInverter;
export invertCurrentReset, isResetAsserted, isResetAssertedDirect;

export SyncBitIfc(..), SyncPulseIfc(..), SyncFIFOIfc(..), DualPortRamIfc(..), ClockConv(..);
export mkSyncBit, mkSyncBitFromCC, mkSyncBitToCC, mkSyncBit1, mkSyncBit1FromCC, mkSyncBit1ToCC;
export mkSyncBit15, mkSyncBit15FromCC, mkSyncBit15ToCC;
export mkSyncBit05, mkSyncBit05FromCC, mkSyncBit05ToCC;
export mkSyncPulse, mkSyncPulseFromCC, mkSyncPulseToCC;
export mkSyncHandshake, mkSyncHandshakeFromCC, mkSyncHandshakeToCC;
export mkSyncReg, mkSyncRegFromCC, mkSyncRegToCC;
export mkSyncFIFO, mkSyncFIFOFromCC, mkSyncFIFOToCC, mkSyncFIFO1;
export mkSyncFIFOFull, mkSyncFIFOFromCCFull, mkSyncFIFOToCCFull, mkDualRam;

export CrossingReg(..), mkNullCrossing, mkNullCrossingWire;
export mkNullCrossingReg, mkNullCrossingRegA, mkNullCrossingRegU;
export crossingRegToReg, crossingRegSrcToReadOnly, crossingRegDstToReadOnly;
export readCrossingRegSrc, readCrossingRegDst, writeCrossingReg;
export mkSyncRegToSlow, mkSyncRegToFast, mkSyncFIFOToSlow, mkSyncFIFOToFast;

`include "clocks/Sources.bsvi"
`include "clocks/Resets.bsvi"
`include "clocks/Synchronizers.bsvi"
`include "clocks/Unsynchronized.bsvi"

endpackage
