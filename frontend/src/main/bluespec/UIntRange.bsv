// Unsigned numbers from low to high, which wrap round at both ends.
package UIntRange;

export UIntRange, incr, decr;

typedef struct {
   UInt#(TLog#(TAdd#(high, 1))) value;
} UIntRange#(numeric type low, numeric type high) deriving (Eq, Bits, Ord);

instance Literal#(UIntRange#(low, high));
   function fromInteger(i) =
      valueOf(low) <= i && i <= valueOf(high)
         ? UIntRange { value: fromInteger(i) }
         : error(integerToString(i) + " is not between " + integerToString(valueOf(low)) + " and "
                 + integerToString(valueOf(high)));
   function inLiteralRange(target, i) = valueOf(low) <= i && i <= valueOf(high);
endinstance

instance Bounded#(UIntRange#(low, high));
   minBound = fromInteger(valueOf(low));
   maxBound = fromInteger(valueOf(high));
endinstance

function UIntRange#(low, high) incr(UIntRange#(low, high) x) =
   x == maxBound ? minBound : UIntRange { value: x.value + 1 };

function UIntRange#(low, high) decr(UIntRange#(low, high) x) =
   x == minBound ? maxBound : UIntRange { value: x.value - 1 };

endpackage
