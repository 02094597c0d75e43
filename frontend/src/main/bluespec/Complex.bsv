// Complex numbers over any arithmetic type.
package Complex;

typedef struct {
   t rel;
   t img;
} Complex#(type t) deriving (Bits, Eq);

function Complex#(t) cmplx(t rel, t img) = Complex {rel: rel, img: img};

function Complex#(b) cmplxMap(function b f(a x), Complex#(a) z) = cmplx(f(z.rel), f(z.img));

function Complex#(t) cmplxSwap(Complex#(t) z) = cmplx(z.img, z.rel);

function Complex#(t) cmplxConj(Complex#(t) z) provisos (Arith#(t)) = cmplx(z.rel, -z.img);

function Action writeInt(Int#(n) x) = $write("%0d", x);

function Action cmplxWrite(String opening, String between, String closing,
                           function Action writePart(t x), Complex#(t) z) =
   action
      $write("%s", opening);
      writePart(z.rel);
      $write("%s", between);
      writePart(z.img);
      $write("%s", closing);
   endaction;

instance Literal#(Complex#(t)) provisos (Literal#(t));
   function fromInteger(n) = cmplx(fromInteger(n), 0);
   function inLiteralRange(z, n) = inLiteralRange(z.rel, n);
endinstance

instance Arith#(Complex#(t)) provisos (Arith#(t));
   function \+ (x, y) = cmplx(x.rel + y.rel, x.img + y.img);
   function \- (x, y) = cmplx(x.rel - y.rel, x.img - y.img);
   function negate(z) = cmplxMap(negate, z);
   function \* (x, y) = cmplx(x.rel * y.rel - x.img * y.img, x.rel * y.img + x.img * y.rel);

   function \/ (x, y);
      t norm = y.rel * y.rel + y.img * y.img;
      return cmplx((x.rel * y.rel + x.img * y.img) / norm, (x.img * y.rel - x.rel * y.img) / norm);
   endfunction
endinstance

instance SaturatingArith#(Complex#(t)) provisos (SaturatingArith#(t));
   function satPlus(mode, x, y) = cmplx(satPlus(mode, x.rel, y.rel), satPlus(mode, x.img, y.img));
   function satMinus(mode, x, y) =
      cmplx(satMinus(mode, x.rel, y.rel), satMinus(mode, x.img, y.img));
endinstance

instance FShow#(Complex#(t)) provisos (FShow#(t));
   function fshow(z) = $format("<C ", fshow(z.rel), ",", fshow(z.img), ">");
endinstance

endpackage
