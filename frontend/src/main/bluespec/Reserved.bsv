// Types that only take up space in a struct: with any bits, with zeros or with ones.
package Reserved;

export Reserved, ReservedZero, ReservedOne;

// All values of one of these types are equal, and only their bits differ between the types.
`define RESERVED(Name, bits) \
   typedef struct {} Name#(numeric type n) deriving (Eq, Bounded, DefaultValue); \
   instance Bits#(Name#(n), n); \
      function pack(x) = bits; \
      function unpack(x) = Name {}; \
   endinstance \
   instance Ord#(Name#(n)); \
      function compare(x, y) = EQ; \
   endinstance \
   instance FShow#(Name#(n)); \
      function fshow(x) = fshow(pack(x)); \
   endinstance

`RESERVED(Reserved, ?)
`RESERVED(ReservedZero, '0)
`RESERVED(ReservedOne, '1)

endpackage
