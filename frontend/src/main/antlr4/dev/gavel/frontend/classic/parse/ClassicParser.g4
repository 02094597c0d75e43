/*
 * The syntax of Bluespec Classic, after Layout has turned indentation into braces and semicolons.
 *
 * Patterns and the left sides of definitions are parsed as expressions, and contexts and the heads
 * of declarations as types; lowering takes them apart. So no decision needs a long look ahead.
 */
parser grammar ClassicParser;

tokens {
  LOWER, UPPER, OPERATOR, INTEGER, REAL_NUMBER, STRING_LITERAL, CHARACTER,
  ACTION, CASE, CLASS, COHERENT, DATA, DERIVING, DO, ELSE, FOREIGN, IF, IMPORT, IN, INCOHERENT, INFIX,
  INFIXL, INFIXR, INSTANCE, INTERFACE, LET, LETSEQ, MODULE, OF, PACKAGE, PRIMITIVE, QUALIFIED, RULES,
  SIGNATURE, STRINGOF, STRUCT, SYNTHESIZE, THEN, TYPE, VALUEOF, VERILOG, WHEN, WHERE,
  LPAREN, RPAREN, LBRACKET, RBRACKET, LBRACE, RBRACE, LPRAGMA, RPRAGMA, COMMA, SEMI, BACKQUOTE,
  UNDERSCORE, DOT, DOT_DOT, COLON, HAS_TYPE, ASSIGN, BIND, ARROW, IMPLIES, FIRES, LAMBDA, AT, BAR,
  // Text that is no token; no rule accepts it.
  INVALID
}

// Packages

compilationUnit
  : PACKAGE UPPER (hiding=LOWER? LPAREN (export (COMMA export)* COMMA?)? RPAREN)? WHERE
    LBRACE topLevel? (SEMI topLevel?)* RBRACE EOF
  ;

export : PACKAGE UPPER | (UPPER | variable) (LPAREN DOT_DOT RPAREN)? ;

variable : name=LOWER | LPAREN name=(OPERATOR | BAR) RPAREN ;

topLevel
  : IMPORT QUALIFIED? UPPER                                                    # importDeclaration
  | (INFIX | INFIXL | INFIXR) INTEGER operator (COMMA operator)*               # fixityDeclaration
  | TYPE typeApplication ASSIGN type                                           # synonym
  | DATA typeApplication ASSIGN summand (BAR summand)* deriving?               # data
  | (STRUCT | INTERFACE) typeApplication pragma* ASSIGN fieldTypes deriving?   # structure
  | CLASS (COHERENT | INCOHERENT)? qualifiedType (BAR dependency (COMMA dependency)*)?
    (WHERE definitions)?                                                       # typeclass
  | INSTANCE qualifiedType (WHERE definitions)?                                # instance
  | FOREIGN LOWER HAS_TYPE qualifiedType (ASSIGN STRING_LITERAL)?              # foreign
  | pragma                                                                     # topLevelPragma
  | definition                                                                 # value
  ;

summand : UPPER (fieldTypes | typeAtom*) ;

fieldTypes : LBRACE fieldType? (SEMI fieldType?)* RBRACE ;

fieldType : LOWER HAS_TYPE qualifiedType pragma* ;

deriving : DERIVING LPAREN (UPPER (COMMA UPPER)*)? RPAREN ;

dependency : from+=LOWER* ARROW to+=LOWER* ;

// Each pragma is a list of words, such as `verilog mkTop { noReady }` or `prefix = "", ready = "R"`.
pragma : LPRAGMA properties RPRAGMA ;

properties : (property (COMMA property)*)? ;

property : words+=pragmaWord+ (ASSIGN? group | ASSIGN setting=pragmaWord)? ;

group : LBRACE properties RBRACE | LBRACKET properties RBRACKET ;

pragmaWord : LOWER | UPPER | STRING_LITERAL | INTEGER | VERILOG | SYNTHESIZE | WHEN ;

// Types

qualifiedType : type (IMPLIES type)? ;

type : typeApplication (ARROW type)? ;

typeApplication : typeAtom+ ;

typeAtom
  : UPPER | LOWER | INTEGER | STRING_LITERAL
  | LPAREN (type (HAS_TYPE kind | (COMMA type)*))? RPAREN
  ;

kind : (OPERATOR | LPAREN inner=kind RPAREN) (ARROW result=kind)? ;

// Definitions

definitions : LBRACE member? (SEMI member?)* RBRACE ;

// Only an interface takes a condition, and only a class an associated type.
member : definition (WHEN guards)? | TYPE typeApplication ASSIGN type ;

// With no value, it is a signature.
definition : operation ((WHEN guards)? ASSIGN expression)? ;

guards : guard (COMMA guard)* ;

guard : operation (BIND operation)? ;

// Expressions

expression : operation (WHERE definitions)? ;

// Operands and operators alternate, to be nested by fixity. An open form takes all that follows.
operation : (application | block) (HAS_TYPE qualifiedType)? (operator operation)? | open ;

operator : name=(OPERATOR | BAR) | BACKQUOTE name=(LOWER | UPPER) BACKQUOTE ;

open
  : LAMBDA term+ ARROW expression                                              # lambda
  | IF expression SEMI? THEN expression SEMI? ELSE expression                  # conditional
  | (LET | LETSEQ) definitions (IN expression)?                                # let
  ;

block
  : CASE expression OF LBRACE arm? (SEMI arm?)* RBRACE                         # caseOf
  
  | RULES ruleList                                                             # rules
  | INTERFACE (UPPER? definitions | LPAREN (expression (COMMA expression)*)? RPAREN) # interfaceValue
  | MODULE VERILOG verilog                                                     # verilogModule
  ;

arm : operation (WHEN guards)? ARROW expression ;

statements : (DO | ACTION | MODULE) LBRACE statement? (SEMI statement?)* RBRACE ;

statement : expression (BIND expression)? ;

ruleList : LBRACE ruleItem? (SEMI ruleItem?)* RBRACE ;

ruleItem : pragma ruleItem? | (operation COLON)? WHEN guards (FIRES expression | RULES ruleList) ;

application : term+ ;

term : atom suffix* (AT term)? ;

suffix : DOT LOWER | LBRACKET operation COLON operation RBRACKET | LBRACE field? (SEMI field?)* RBRACE ;

field : LOWER (ASSIGN expression)? ;

atom
  : LOWER | UPPER | UNDERSCORE | INTEGER | REAL_NUMBER | STRING_LITERAL | CHARACTER
  | statements
  | (VALUEOF | STRINGOF) typeAtom
  | LPAREN (name=(OPERATOR | BAR) | DOT name=LOWER | expression (COMMA expression)*)? RPAREN
  ;

// module verilog

verilog
  : atom parameters=connections? clocks=portNames? resets=portNames? arguments=connections?
    LBRACE verilogMethod? (SEMI verilogMethod?)* RBRACE (LBRACKET (schedule (COMMA schedule)*)? RBRACKET)?
  ;

portNames : STRING_LITERAL (COMMA STRING_LITERAL)* ;

connections : LPAREN (connection (COMMA connection)*)? RPAREN ;

connection : LPAREN port COMMA expression RPAREN ;

verilogMethod : LOWER (LBRACKET INTEGER RBRACKET)? ASSIGN port+ ;

port : STRING_LITERAL (LBRACE LOWER (COMMA LOWER)* RBRACE)? ;

schedule : methodNames OPERATOR methodNames ;

methodNames : LOWER | LBRACKET (LOWER (COMMA LOWER)*)? RBRACKET ;
