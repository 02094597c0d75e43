/*
 * The syntax of BSV. Tokens come from Scanner, which spells them out in Spelling.
 *
 * There is one statement grammar for every kind of block; lowering rejects a statement that does
 * not suit its place, with a better message than a parser could give. Operators are parsed as a
 * flat list and nested afterwards. No decision looks past the header of a construct, which keeps
 * SLL prediction exact and cheap on a cold JVM.
 */
parser grammar BsvParser;

tokens {
  LOWER, UPPER, TASK, INTEGER, REAL_NUMBER, STRING_LITERAL, RESERVED,
  ACTION, ACTIONVALUE, BEGIN, BIT, BREAK, CASE, CLOCKED_BY, CONTINUE, DEFAULT, DERIVING, ELSE, END,
  ENDACTION, ENDACTIONVALUE, ENDCASE, ENDFUNCTION, ENDINSTANCE, ENDINTERFACE, ENDMETHOD, ENDMODULE,
  ENDPACKAGE, ENDPAR, ENDRULE, ENDRULES, ENDSEQ, ENDTYPECLASS, ENUM, EXPORT, FOR, FUNCTION, IF,
  IMPORT, INOUT, INSTANCE, INT, INTERFACE, LET, MATCH, MATCHES, METHOD, MODULE, PACKAGE, PAR,
  PARAMETER, PROVISOS, REAL, REPEAT, RESET_BY, RETURN, RULE, RULES, SEQ, STRING, STRINGOF, STRUCT,
  TAGGED, TYPE, TYPECLASS, TYPEDEF, UNION, VALUEOF, VOID, WHILE,
  LPAREN, RPAREN, LBRACKET, RBRACKET, LBRACE, RBRACE, LATTRIBUTE, RATTRIBUTE, COMMA, SEMI, COLON,
  SCOPE, DOT, DOT_DOT, DOT_STAR, HASH, TICK, QUESTION, ASSIGN, BIND, GUARD_AND,
  POWER, STAR, SLASH, PERCENT, PLUS, MINUS, SHIFT_LEFT, SHIFT_RIGHT, LESS_EQUAL, GREATER_EQUAL,
  LESS, GREATER, EQUAL, NOT_EQUAL, AMPERSAND, CARET, XNOR, BAR, AND, OR, NOT, TILDE, NAND, NOR,
  // Told apart from their ordinary selves by ContextualWords.
  FUNCTION_WITHOUT_BODY, MODULE_WITHOUT_BODY, BVI_PORT, BVI_CLOCK, BVI_RESET, BVI_NO_RESET,
  BVI_OUTPUT, BVI_PAIR, BVI_SCHEDULE,
  // Text that is no token; no rule accepts it.
  INVALID
}

// Packages

compilationUnit
  : (PACKAGE name=anyName SEMI topLevel* ENDPACKAGE endLabel? | topLevel*) EOF
  ;

topLevel
  : attributes*
    ( importDeclaration | foreignImport | exportDeclaration | typedef | interfaceDeclaration
    | typeclass | instance | plainStatement )
  ;

importDeclaration : IMPORT anyName SCOPE STAR (COMMA anyName SCOPE STAR)* SEMI ;

exportDeclaration : EXPORT exportItem (COMMA exportItem)* SEMI ;

exportItem : anyName (SCOPE (STAR | anyName))? (LPAREN DOT_DOT RPAREN)? ;

foreignImport
  : IMPORT STRING_LITERAL (anyName ASSIGN)?
    ( MODULE moduleHeader SEMI bviItem* ENDMODULE endLabel?
    | FUNCTION functionHeader SEMI
    | TYPEDEF UPPER typeFormals? SEMI
    | plainType LOWER provisos? SEMI )
  ;

attributes : LATTRIBUTE attribute (COMMA attribute)* RATTRIBUTE ;

// Only target_rate has the two names, as in `target_rate r = 2.0 when running`.
attribute
  : name=(LOWER | UPPER | RESERVED | PARAMETER | CLOCKED_BY | RESET_BY) dottedName?
    (ASSIGN expression (LOWER dottedName)?)?
  ;

anyName : LOWER | UPPER ;

endLabel : COLON anyName ;

upperName : UPPER (SCOPE UPPER)? ;

// Types

type : FUNCTION functionHeader | closedType ;

// Any type that does not end in a name of its own, as a function's does.
closedType : (leadingType | LPAREN type RPAREN) (LBRACKET RBRACKET)* ;

// The types that can start a statement.
leadingType : plainType | MODULE HASH LPAREN type RPAREN ;

plainType
  : (upperName | LOWER) typeArguments?
  | BIT (LBRACKET INTEGER COLON INTEGER RBRACKET)?
  | INT | REAL | VOID
  ;

typeArguments : HASH LPAREN (typeArgument (COMMA typeArgument)*)? RPAREN ;

typeArgument : type | MODULE | literal=(INTEGER | STRING_LITERAL) | LPAREN literal=INTEGER RPAREN ;

typeFormals : HASH LPAREN typeFormal (COMMA typeFormal)* RPAREN ;

typeFormal : PARAMETER? (sort=LOWER | STRING)? TYPE name=LOWER ;

provisos : PROVISOS LPAREN (proviso (COMMA proviso)*)? RPAREN ;

proviso : upperName typeArguments? ;

typedef
  : TYPEDEF
    ( FUNCTION functionHeader UPPER typeFormals?
    | (closedType | literal=(INTEGER | STRING_LITERAL)) UPPER typeFormals?
    | ENUM LBRACE enumLabel (COMMA enumLabel)* RBRACE UPPER deriving?
    | aggregate UPPER typeFormals? deriving? )
    SEMI
  ;

enumLabel : UPPER (LBRACKET first=INTEGER (COLON last=INTEGER)? RBRACKET)? (ASSIGN encoding=INTEGER)? ;

aggregate : STRUCT LBRACE structMember* RBRACE | UNION TAGGED LBRACE unionMember+ RBRACE ;

structMember
  : FUNCTION functionHeader LOWER? SEMI
  | (closedType | UNION TAGGED LBRACE unionMember+ RBRACE) declarator (COMMA declarator)* SEMI
  ;

unionMember : (type | aggregate) UPPER deriving? SEMI ;

deriving : DERIVING LPAREN (upperName (COMMA upperName)*)? RPAREN ;

interfaceDeclaration : INTERFACE UPPER typeFormals? SEMI interfaceMember* ENDINTERFACE endLabel? ;

interfaceMember : attributes* (METHOD functionHeader | INTERFACE closedType LOWER dimension*) SEMI ;

typeclass
  : TYPECLASS coherence=LOWER? UPPER typeFormals provisos? dependencies? SEMI
    typeclassMember* ENDTYPECLASS endLabel?
  ;

dependencies : LOWER LPAREN dependency (COMMA dependency)* RPAREN ;

dependency : typeVariables LOWER typeVariables ;

typeVariables : LOWER | LPAREN (LOWER (COMMA LOWER)*)? RPAREN ;

typeclassMember
  : attributes*
    ( FUNCTION_WITHOUT_BODY functionHeader SEMI | MODULE_WITHOUT_BODY moduleHeader SEMI
    | functionDefinition | moduleDefinition | declaration SEMI
    | TYPE UPPER typeFormals? ASSIGN LOWER SEMI )
  ;

instance : INSTANCE proviso provisos? SEMI statement* ENDINSTANCE endLabel? ;

// Functions, modules, methods and rules

functionHeader : typedName parameters? provisos? ;

typedName : type LOWER | LOWER ;

parameters : LPAREN (parameter (COMMA parameter)*)? RPAREN ;

// A lone name is a parameter's name, or the interface type in a module's header.
parameter
  : attributes* PARAMETER?
    ( FUNCTION functionHeader LOWER?
    | closedType (LOWER dimension*)? )
  ;

functionDefinition
  : FUNCTION functionHeader (ASSIGN expression SEMI | SEMI statement* ENDFUNCTION endLabel?)
  ;

moduleHeader : (LBRACKET type RBRACKET)? LOWER (HASH parameters)? parameters provisos? ;

moduleDefinition : MODULE moduleHeader SEMI statement* ENDMODULE endLabel? ;

methodDefinition
  : METHOD functionHeader (IF LPAREN condition=expression RPAREN)?
    (ASSIGN value=expression SEMI | SEMI statement* ENDMETHOD endLabel?)
  ;

subinterfaceDefinition
  : INTERFACE
    ( LOWER ASSIGN expression SEMI
    | plainType LOWER (ASSIGN expression SEMI | SEMI statement* ENDINTERFACE endLabel?) )
  ;

ruleDefinition : RULE anyName (IF? LPAREN expression? RPAREN)? SEMI statement* ENDRULE endLabel? ;

// Statements

statement
  : attributes*
    ( plainStatement | methodDefinition | subinterfaceDefinition | interfaceExpression SEMI?
    | foreignImport )
  ;

plainStatement
  : simpleStatement SEMI
  | instantiation SEMI
  | functionDefinition
  | moduleDefinition
  | ruleDefinition
  | block SEMI?
  | caseBlock
  | ifStatement
  | forStatement
  | whileStatement
  | jump SEMI
  ;

simpleStatement : declaration | letStatement | matchStatement | expressionStatement ;

declaration
  : leadingType (LBRACKET RBRACKET)* (declarator (COMMA declarator)* | tupleTarget initializer?)
  ;

declarator : LOWER dimension* initializer? ;

dimension : LBRACKET expression? RBRACKET ;

initializer : (ASSIGN | BIND) expression ;

letStatement : LET (declarator (COMMA declarator)* | tupleTarget initializer?) ;

tupleTarget : LBRACE tupleTargetItem (COMMA tupleTargetItem)* RBRACE ;

tupleTargetItem : LOWER | DOT_STAR | tupleTarget ;

matchStatement : MATCH pattern initializer ;

// A register write is an expression statement whose first operator is <=.
expressionStatement : (term | taggedExpression) (initializer | continuation) | prefix+ term continuation ;

// The two halves of the old style: `Reg#(t) r();` and `mkReg#(0) the_r(r);`.
instantiation
  : (UPPER SCOPE)? module=LOWER (HASH arguments)? name=LOWER dimension* arguments
  | (upperName typeArguments? | LET) name=LOWER dimension* LPAREN RPAREN
  ;

ifStatement : IF LPAREN expression RPAREN statement (ELSE statement)? ;

forStatement : FOR LPAREN first=forItems SEMI expression SEMI step=forItems RPAREN statement ;

forItems : (forItem (COMMA forItem)*)? ;

forItem : (plainType | LET) LOWER initializer | expressionStatement ;

whileStatement : (WHILE | REPEAT) LPAREN expression RPAREN statement ;

jump : RETURN expression? | BREAK | CONTINUE ;

caseBlock
  : CASE LPAREN expression RPAREN (MATCHES patternItem* | valueItem*) defaultItem? ENDCASE
  ;

valueItem : expression (COMMA expression)* COLON statement ;

patternItem : pattern (GUARD_AND clause)* COLON statement ;

defaultItem : DEFAULT COLON? statement ;

block
  : BEGIN (label statement* END endLabel? | statement* END)
  | ACTION (label statement* ENDACTION endLabel? | statement* ENDACTION)
  | ACTIONVALUE (label statement* ENDACTIONVALUE endLabel? | statement* ENDACTIONVALUE)
  | RULES (label statement* ENDRULES endLabel? | statement* ENDRULES)
  | SEQ statement* ENDSEQ
  | PAR statement* ENDPAR
  ;

label : COLON anyName ;

// Expressions. A condition is an expression whose continuation has patterns but no `?`.

expression : operand continuation ;

continuation
  : operation* (MATCHES pattern)? (GUARD_AND clause)* (QUESTION expression COLON expression)?
  ;

clause : operand operation* (MATCHES pattern)? ;

operation
  : operator=( POWER | STAR | SLASH | PERCENT | PLUS | MINUS | SHIFT_LEFT | SHIFT_RIGHT | LESS_EQUAL
    | GREATER_EQUAL | LESS | GREATER | EQUAL | NOT_EQUAL | AMPERSAND | CARET | XNOR | BAR | AND | OR )
    operand
  ;

prefix : PLUS | MINUS | NOT | TILDE | AMPERSAND | NAND | BAR | NOR | CARET | XNOR ;

operand : prefix* (term | taggedExpression | compound) ;

compound : attributes* (block | caseBlock | interfaceExpression | moduleExpression) ;

moduleExpression : MODULE (HASH LPAREN type RPAREN)? SEMI? statement* ENDMODULE ;

interfaceExpression : INTERFACE upperName typeArguments? SEMI? statement* ENDINTERFACE endLabel? ;

taggedExpression : TAGGED upperName (fields | term | taggedExpression | compound)? ;

term : primary suffix* ;

suffix : DOT anyName | LBRACKET expression (COLON expression)? RBRACKET | arguments ;

arguments : LPAREN (argument (COMMA argument)*)? RPAREN ;

argument : (CLOCKED_BY | RESET_BY)? expression ;

primary
  : (UPPER SCOPE)? LOWER                                   # variable
  | upperName fields?                                      # constructor
  | (INTEGER | REAL_NUMBER | STRING_LITERAL | QUESTION)    # literal
  | TASK                                                   # task
  | LPAREN expression RPAREN                               # parenthesized
  | concatenation                                          # braces
  | (VALUEOF | STRINGOF) LPAREN typeArgument RPAREN        # reflection
  | (plainType | LPAREN plainType RPAREN) TICK
    (LPAREN expression RPAREN | concatenation | fields) # assertion
  ;

concatenation : LBRACE (element (COMMA element)*)? RBRACE ;

// `.*` stands only in a tuple on the left of an assignment.
element : expression | DOT_STAR ;

fields : LBRACE (field (COMMA field)*)? RBRACE ;

field : LOWER COLON expression ;

// Patterns

pattern
  : DOT LOWER                                              # variablePattern
  | (DOT_STAR | QUESTION)                                  # wildcardPattern
  | (PLUS | MINUS)? value=(INTEGER | REAL_NUMBER | STRING_LITERAL) # literalPattern
  | TAGGED upperName (fieldPatterns | pattern)?            # taggedPattern
  | upperName (fieldPatterns | LPAREN pattern (COMMA pattern)* RPAREN)? # namedPattern
  | LBRACE pattern (COMMA pattern)* RBRACE                 # tuplePattern
  | LPAREN pattern RPAREN                                  # parenthesizedPattern
  ;

fieldPatterns : LBRACE (fieldPattern (COMMA fieldPattern)*)? RBRACE ;

fieldPattern : LOWER COLON pattern ;

// import "BVI"

bviItem : attributes* (bviStatement | plainStatement) ;

bviStatement
  : (PARAMETER | BVI_PORT | INOUT) bviPort bviOption* initializer SEMI           # bviArgument
  | (BVI_CLOCK | BVI_RESET) anyName? bviPorts? bviOption* initializer? SEMI      # bviInput
  | BVI_NO_RESET SEMI                                                            # bviNoReset
  | BVI_OUTPUT anyName bviPorts? bviOption* SEMI                                 # bviOutput
  | BVI_PAIR LPAREN dottedName COMMA dottedName RPAREN SEMI                            # bviPair
  | BVI_SCHEDULE bviNames UPPER bviNames SEMI                                    # bviSchedule
  | METHOD bviPort? LOWER (LBRACKET INTEGER RBRACKET)? bviPorts? bviOption* SEMI # bviMethod
  | INTERFACE plainType LOWER SEMI bviItem* ENDINTERFACE endLabel?               # bviInterface
  ;

bviPort : attributes* name=(LOWER | UPPER | STRING_LITERAL) ;

bviPorts : LPAREN (bviPort (COMMA bviPort)*)? RPAREN ;

bviOption : name=(LOWER | CLOCKED_BY | RESET_BY) LPAREN bviPort (DOT LOWER)* RPAREN ;

bviNames : dottedName | LPAREN dottedName (COMMA dottedName)* RPAREN ;

dottedName : anyName (DOT LOWER)* ;
