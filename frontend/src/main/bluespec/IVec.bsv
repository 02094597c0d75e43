// Vectors as interfaces with one member for each element, which older designs use at the ports of a
// synthesized module.
package IVec;

import Vector :: *;

typeclass IVec#(numeric type n, type holder) dependencies (n determines holder, holder determines n);
   function holder#(t) toIVec(Vector#(n, t) elements);
   function Vector#(n, t) fromIVec(holder#(t) members);
endtypeclass

// FIRSTn(each) stands for each(index, member) of the first n members.
`define FIRST0(each)
`define FIRST1(each) `FIRST0(each) `each(0, _m00)
`define FIRST2(each) `FIRST1(each) `each(1, _m01)
`define FIRST3(each) `FIRST2(each) `each(2, _m02)
`define FIRST4(each) `FIRST3(each) `each(3, _m03)
`define FIRST5(each) `FIRST4(each) `each(4, _m04)
`define FIRST6(each) `FIRST5(each) `each(5, _m05)
`define FIRST7(each) `FIRST6(each) `each(6, _m06)
`define FIRST8(each) `FIRST7(each) `each(7, _m07)
`define FIRST9(each) `FIRST8(each) `each(8, _m08)
`define FIRST10(each) `FIRST9(each) `each(9, _m09)
`define FIRST11(each) `FIRST10(each) `each(10, _m10)
`define FIRST12(each) `FIRST11(each) `each(11, _m11)
`define FIRST13(each) `FIRST12(each) `each(12, _m12)
`define FIRST14(each) `FIRST13(each) `each(13, _m13)
`define FIRST15(each) `FIRST14(each) `each(14, _m14)
`define FIRST16(each) `FIRST15(each) `each(15, _m15)
`define FIRST17(each) `FIRST16(each) `each(16, _m16)
`define FIRST18(each) `FIRST17(each) `each(17, _m17)
`define FIRST19(each) `FIRST18(each) `each(18, _m18)
`define FIRST20(each) `FIRST19(each) `each(19, _m19)
`define FIRST21(each) `FIRST20(each) `each(20, _m20)
`define FIRST22(each) `FIRST21(each) `each(21, _m21)
`define FIRST23(each) `FIRST22(each) `each(22, _m22)
`define FIRST24(each) `FIRST23(each) `each(23, _m23)
`define FIRST25(each) `FIRST24(each) `each(24, _m24)
`define FIRST26(each) `FIRST25(each) `each(25, _m25)
`define FIRST27(each) `FIRST26(each) `each(26, _m26)
`define FIRST28(each) `FIRST27(each) `each(27, _m27)
`define FIRST29(each) `FIRST28(each) `each(28, _m28)
`define FIRST30(each) `FIRST29(each) `each(29, _m29)
`define FIRST31(each) `FIRST30(each) `each(30, _m30)
`define FIRST32(each) `FIRST31(each) `each(31, _m31)
`define FIRST33(each) `FIRST32(each) `each(32, _m32)

`define DECLARE(index, member) interface t member;
`define PROVIDE(index, member) interface member = elements[index];
`define COLLECT(index, member) elements[index] = members.member;

`define IVEC(n, name, first) \
   interface name#(type t); \
      `first(DECLARE) \
   endinterface \
   instance IVec#(n, name); \
      function toIVec(elements) = interface name; `first(PROVIDE) endinterface; \
      function Vector#(n, t) fromIVec(name#(t) members); \
         Vector#(n, t) elements = newVector; \
         `first(COLLECT) \
         return elements; \
      endfunction \
   endinstance

`IVEC(0, IVec0, FIRST0)
`IVEC(1, IVec1, FIRST1)
`IVEC(2, IVec2, FIRST2)
`IVEC(3, IVec3, FIRST3)
`IVEC(4, IVec4, FIRST4)
`IVEC(5, IVec5, FIRST5)
`IVEC(6, IVec6, FIRST6)
`IVEC(7, IVec7, FIRST7)
`IVEC(8, IVec8, FIRST8)
`IVEC(9, IVec9, FIRST9)
`IVEC(10, IVec10, FIRST10)
`IVEC(11, IVec11, FIRST11)
`IVEC(12, IVec12, FIRST12)
`IVEC(13, IVec13, FIRST13)
`IVEC(14, IVec14, FIRST14)
`IVEC(15, IVec15, FIRST15)
`IVEC(16, IVec16, FIRST16)
`IVEC(32, IVec32, FIRST32)
`IVEC(33, IVec33, FIRST33)

endpackage
