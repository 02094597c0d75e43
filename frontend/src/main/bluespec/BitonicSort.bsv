// A sorting network whose depth is the square of the logarithm of its size.
package BitonicSort;

import Vector :: *;

// Sorts so that le holds of each element and the next. The length must be a power of two.
function Vector#(n, t) sortLe(function Bool le(t x, t y), Vector#(n, t) unsorted);
   Vector#(n, t) xs = unsorted;
   for (Integer run = 2; run <= valueOf(n); run = 2 * run)
      for (Integer gap = div(run, 2); gap > 0; gap = div(gap, 2))
         for (Integer low = 0; low < valueOf(n); low = low + 1)
            if (mod(div(low, gap), 2) == 0) begin
               // Runs rise and fall in turn, so that each two make one bitonic sequence.
               Bool rising = mod(div(low, run), 2) == 0;
               t x = xs[low];
               t y = xs[low + gap];
               Bool stays = le(x, y) == rising;
               xs[low] = stays ? x : y;
               xs[low + gap] = stays ? y : x;
            end
   return 2 ** log2(max(valueOf(n), 1)) == max(valueOf(n), 1)
      ? xs
      : error("sortLe needs a vector whose length is a power of two");
endfunction

endpackage
