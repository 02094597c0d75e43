export Shape(..), Secret, Area(..), secret, origin;

typedef union tagged {
   void Dot;
   struct { UInt#(4) width; UInt#(4) height; } Box;
} Shape;
typedef struct { Bool hidden; } Secret;

typeclass Area#(type t);
   function UInt#(4) area(t x);
endtypeclass
instance Area#(Shape);
   function area(x) = x matches tagged Box .box ? box.width * box.height : 0;
endinstance

Secret secret = Secret { hidden: True };
Integer origin = 1;
Integer unlisted = 2;
