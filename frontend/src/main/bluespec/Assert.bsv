// Assertions. They are ignored unless the design is compiled with -check-assert.
package Assert;

export staticAssert, dynamicAssert, continuousAssert;

// Checked during elaboration.
function m#(Empty) staticAssert(Bool holds, String text) provisos (IsModule#(m, c)) =
   primCheckAssertions && !holds
      ? primError(primStringPosition(text), "Static assertion failed: " + text)
      : \return (primEmpty);

function Action check(String kind, Bool holds, String text) =
   action
      if (primCheckAssertions && !holds)
         $fatal(0, "%s", kind + " assertion failed: " + printPosition(primStringPosition(text))
                         + "\n" + text);
   endaction;

// Checked whenever the action is performed.
function Action dynamicAssert(Bool holds, String text) = check("Dynamic", holds, text);

// Checked in every cycle.
module continuousAssert#(Bool holds, String text)(Empty);
   if (primCheckAssertions)
      rule continuousAssert;
         check("Continuous", holds, text);
      endrule
endmodule

endpackage
