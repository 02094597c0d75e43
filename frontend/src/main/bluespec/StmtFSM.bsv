// State machines written as sequential and parallel statements.
//
// A statement is built into a Fragment of a Thread. Each action becomes one rule, and one state of
// its thread: the state names the action that fired last. Control flow takes no time, so a rule's
// guard is "some action fired last, and the conditions on the way from there to here hold". These
// guards share their terms, which keeps the circuit linear in the size of the statement.
package StmtFSM;

import ClientServer::*;
import ConfigReg::*;
import FIFO::*;
import GetPut::*;
import List::*;
import SpecialFIFOs::*;

export RStmt, Stmt, await, delay;
export FSM(..), mkFSM, mkFSMWithPred, mkAutoFSM, mkAlwaysFSM, mkAlwaysFSMWithPred;
export Once(..), mkOnce;
export FSMServer(..), ServerCall, Callable(..), mkFSMServer;

`include "fsm/Threads.bsvi"
`include "fsm/Statements.bsvi"
`include "fsm/Machines.bsvi"

endpackage
