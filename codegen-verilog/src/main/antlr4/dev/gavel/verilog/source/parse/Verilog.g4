// Synthesizable Verilog-2005 and the common spellings of SystemVerilog, after preprocessing.
grammar Verilog;

file: (module | ';')* EOF;
assumption: expression EOF;

module
  : ('module' | 'macromodule') name=ID
    ('#' '(' (parameters+=headerEntry (',' parameters+=headerEntry)*)? ')')?
    ('(' (ports+=port (',' ports+=port)*)? ')')? ';' item* 'endmodule' label?
  ;
port: headerEntry | '.' alias=ID '(' net=ID ')';
headerEntry: type? declarator;
label: ':' ID;

type: typeWord+ range*;
typeWord
  : 'input' | 'output' | 'inout' | 'parameter' | 'localparam' | 'genvar' | 'signed' | 'unsigned'
  | 'wire' | 'tri' | 'tri0' | 'tri1' | 'wand' | 'wor' | 'supply0' | 'supply1'
  | 'triand' | 'trior' | 'trireg' | 'uwire' | 'scalared' | 'vectored'
  | 'reg' | 'integer' | 'time' | 'real' | 'realtime' | LOGIC | TWO_STATE
  ;
range: '[' left=expression (':' right=expression)? ']';
declarator: ID range* ('=' expression)?;
declaration: type delay? declarator (',' declarator)* ';';

item
  : declaration                                                               # DeclarationItem
  | 'assign' strength? delay? assignment (',' assignment)* ';'                # AssignItem
  | kind=('always' | 'initial' | SPECIAL_ALWAYS) statement                    # ProcessItem
  | moduleName=ID ('#' parameters=connections)? instance (',' instance)* ';'  # InstanceItem
  | kind=('function' | 'task') automatic='automatic'? (type | range | VOID)? name=ID
    ('(' (headerEntry (',' headerEntry)*)? ')')? ';' declaration* statement*
    ('endfunction' | 'endtask') label?                                        # RoutineItem
  | IMPORT STRING ID? (ID '=')? kind=('function' | 'task') (type | VOID)? name=ID
    ('(' (headerEntry (',' headerEntry)*)? ')')? ';'                          # RoutineItem
  | 'generate' item* 'endgenerate'                                            # RegionItem
  | 'begin' label? item* 'end' label?                                         # BlockItem
  | 'if' '(' expression ')' item ('else' item)?                               # IfItem
  | 'case' '(' expression ')' itemArm* 'endcase'                              # CaseItem
  | loopHeader item                                                           # ForItem
  | kind=(GATE | 'or') strength? delay? gate (',' gate)* ';'                  # GateItem
  | 'defparam' assignment (',' assignment)* ';'                               # DefparamItem
  | SYSTEM_NAME arguments? ';'                                                # MessageItem
  | (IMPORT | ASSERTION | SKIPPED) ~';'* ';'                                  # UnsupportedItem
  | 'specify' ~'endspecify'* 'endspecify'                                     # UnsupportedItem
  | ';'                                                                       # EmptyItem
  ;
itemArm: labels item;
labels: (expression | range) (',' (expression | range))* ':' | 'default' ':'?;
loopHeader: 'for' '(' type? first=assignment ';' expression ';' next=assignment ')';
instance: ID range? connections;
gate: ID? '(' expression (',' expression)* ')';
strength: '(' STRENGTH (',' STRENGTH)? ')';
connections: '(' connection (',' connection)* ')';
connection: '.' ID (open='(' expression? ')')? | '.' wildcard='*' | expression |;

statement
  : 'begin' name=label? declaration* statement* 'end' label?                  # BlockStatement
  | QUALIFIER? 'if' '(' expression ')' statement (otherwise='else' statement)? # IfStatement
  | QUALIFIER? kind=('case' | 'casez' | 'casex') '(' expression ')'
    INSIDE? arm* 'endcase'                                                    # CaseStatement
  | loopHeader statement                                                      # ForStatement
  | (('while' | 'repeat' | 'wait') '(' expression ')' | 'forever') statement  # LoopStatement
  | '@' ('*' | '(' '*' ')' | event | '(' event (('or' | ',') event)* ')') statement # EventStatement
  | delay statement                                                           # DelayStatement
  | assignment ';'                                                            # AssignStatement
  | name=(ID | SYSTEM_NAME) arguments? ';'                                    # CallStatement
  | RETURN expression? ';'                                                    # ReturnStatement
  | 'disable' ID ';'                                                          # DisableStatement
  | ('assign' | '->' | ASSERTION | SKIPPED) ~';'* ';'                         # UnsupportedStatement
  | ';'                                                                       # EmptyStatement
  ;
arm: labels statement;
event: edge=('posedge' | 'negedge')? expression;
delay: '#' (DECIMAL | REAL | TIME | ID | '(' expression ((',' | ':') expression)* ')');
assignment
  : target operator=('=' | '<=' | COMPOUND) delay? expression
  | target operator=('++' | '--')
  | operator=('++' | '--') target
  ;
target: reference | '{' target (',' target)* '}';

// No two alternatives share a bracket, since telling them apart would rescan all that it holds.
expression
  : '(' expression ')' (cast='\'(' expression ')')?                           # Group
  | (size=DECIMAL | size=ID | typeWord) '\'(' expression ')'                  # Cast
  | token=(DECIMAL | BASED | FILL | REAL | STRING)                            # Literal
  | (name=ID arguments | name=SYSTEM_NAME arguments?)                         # Call
  | reference                                                                 # Use
  | '{' expression (repeats='{' expression (',' expression)* '}' | (',' expression)*) '}' # Braces
  | operator=('+' | '-' | '!' | '~' | '&' | '~&' | '|' | '~|' | '^' | '~^' | '^~') expression # Unary
  | expression operator='**' expression                                       # Binary
  | expression operator=('*' | '/' | '%') expression                          # Binary
  | expression operator=('+' | '-') expression                                # Binary
  | expression operator=('<<' | '>>' | '<<<' | '>>>') expression              # Binary
  | expression operator=('<' | '<=' | '>' | '>=') expression                  # Binary
  | expression INSIDE '{' member (',' member)* '}'                            # Inside
  | expression operator=('==' | '!=' | '===' | '!==' | '==?' | '!=?') expression # Binary
  | expression operator='&' expression                                        # Binary
  | expression operator=('^' | '~^' | '^~') expression                        # Binary
  | expression operator='|' expression                                        # Binary
  | expression operator='&&' expression                                       # Binary
  | expression operator='||' expression                                       # Binary
  | <assoc=right> expression '?' expression ':' expression                    # Conditional
  ;
member: expression | '[' expression ':' expression ']';
arguments: '(' (expression? (',' expression?)*) ')';
reference: ID select* ('.' inner=reference)?;
select: '[' expression (operator=(':' | '+:' | '-:') expression)? ']';

// These words are identifiers in Verilog-2005.
LOGIC: 'logic';
TWO_STATE: 'bit' | 'byte' | 'shortint' | 'int' | 'longint' | 'string';
SPECIAL_ALWAYS: 'always_ff' | 'always_comb' | 'always_latch';
QUALIFIER: 'unique' | 'unique0' | 'priority';
INSIDE: 'inside';
RETURN: 'return';
VOID: 'void';
ASSERTION: 'assert' | 'assume' | 'cover';
IMPORT: 'import';

GATE
  : 'and' | 'nand' | 'nor' | 'xor' | 'xnor' | 'not' | 'buf' | 'bufif0' | 'bufif1' | 'notif0'
  | 'notif1' | 'pullup' | 'pulldown'
  ;
STRENGTH: ('strong' | 'pull' | 'weak' | 'highz') [01];
// What these start is reported, and reading goes on after its semicolon.
SKIPPED
  : 'force' | 'release' | 'deassign' | 'event' | 'specparam' | 'r'? [cnp] 'mos'
  | 'r'? 'tran' ('if' [01])?
  ;
// Reserved words that nothing above accepts, so that their constructs are named when refused.
OUTSIDE_SUBSET: 'primitive' | 'fork' | 'config' | '::' | '\'{';

COMPOUND: ([-+*/%&|^] | '<<' | '>>' | '<<<' | '>>>') '=';
BASED: (DECIMAL [ \t]*)? '\'' [sS]? [bodhBODH] [ \t]* [0-9a-fA-FxXzZ?_]+;
FILL: '\'' [01xXzZ];
REAL: DECIMAL '.' DECIMAL | DECIMAL ('.' DECIMAL)? [eE] [-+]? DECIMAL;
TIME: DECIMAL ('.' DECIMAL)? [munpf]? 's';
DECIMAL: [0-9] [0-9_]*;
STRING: '"' ('\\' . | ~["\\\n])* '"';
ID: [a-zA-Z_] [a-zA-Z0-9_$]* | '\\' ~[ \t\r\n]+;
SYSTEM_NAME: '$' [a-zA-Z0-9_$]+;
SPACE: [ \t\r\n\f]+ -> skip;
UNKNOWN: .;
