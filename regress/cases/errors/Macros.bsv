`define INNER(x) (x + True)
`define OUTER(y) `INNER(y) + \
   1

//// InnermostBody
Bit#(8) a = `OUTER(2);                  // error: T0020 :1:23: note: in the expansion of macro `INNER`

//// OuterUse
Bit#(8) a = `OUTER(2);                  // error: T0020 :2:18: note: in the expansion of macro `OUTER`

//// Argument
Bit#(8) a = `OUTER(
   nothing);                            // error: T0004
// absent: log in the expansion

//// FromTheCommandLine
// flags: -D SIZE=True
Bit#(8) a = `SIZE;                      // error: T0020 macro `SIZE`, which -D defines

//// Endless
`define PING `PONG
`define PONG `PING
Integer a = `PING;                      // error: X0103 within 194 more expansions

//// OpenConditional
`ifndef DEBUG                           // warning: X0105
Integer a = 1;
