import Arithmetic :: *;

function UInt#(8) twiceTheArea(Shape shape) = 2 * area(shape);
