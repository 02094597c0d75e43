// Pipelines as values. A Pipe makes the output of a stage from its input, and pipes are combined
// by composition, branching, looping and folding.
package PAClib;

import ClientServer::*;
import CompletionBuffer::*;
import FIFOF::*;
import GetPut::*;
import SpecialFIFOs::*;
import Vector::*;

export PipeOut(..), Pipe, f_FIFOF_to_PipeOut, fn_tee_to_Action, mkFIFOF_to_Pipe, mkPipe_to_Server;
export mkSource_from_constant, mkSource_from_fav, mkSink, mkSink_to_fa, mkTap;
export mkFn_to_Pipe, mkAVFn_to_Pipe, mkFn_to_Pipe_Buffered, mkFn_to_Pipe_SynchBuffered;
export mkBuffer, mkBuffer_n, mkSynchBuffer, mkSynchBuffer_n, mkRetimedPipelineFn;
export mkCompose, mkCompose_buffered, mkLinearPipe_S, mkLinearPipe_S_Alt, mkLinearPipe_D;
export mkFork, mkFork2, mkForkAndBufferRight, mkForkVector, mkExplodeVector, mkJoin;
export mkIfThenElse, mkIfThenElse_unordered, mkReorder, mkReplicateFn;
export mkWhileLoop, mkForLoop, mkWhileFold, mkForFold;
export mkMap, mkFunnel, mkFunnel_Indexed, mkUnfunnel;
export mkMap_with_funnel_indexed, mkMap_fn_with_funnel_indexed;
export VectorTreeReduce(..);

`include "pipes/Stages.bsvi"
`include "pipes/Control.bsvi"
`include "pipes/Vectors.bsvi"

endpackage
