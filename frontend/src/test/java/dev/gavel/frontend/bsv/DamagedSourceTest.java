package dev.gavel.frontend.bsv;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gavel.ir.diag.CompileError;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Source with words dropped, doubled or swapped gets a located error, never a crash. */
class DamagedSourceTest {
  private static final String SOURCE =
      """
      package A ; import B :: * ; export T ( .. ) ;
      `define W(n) Bit #( n )
      typedef union tagged { void N ; struct { `W(2) f ; } S ; } T deriving ( Bits ) ;
      interface I #( type t ) ; (* prefix = "" *) method Action put ( t x ) ; endinterface
      typeclass C #( type t ) ; function t id ( t x ) ; endtypeclass
      instance C #( T ) ; function id ( x ) = x ; endinstance
      import "BVI" V = module mkV ( I #( T ) ) ; default_clock c ( CK ) ; port P = 1 ;
        method put ( D ) enable ( EN ) ; schedule put C put ; endmodule
      module mk #( int n ) ( I #( T ) ) ;
        Reg #( int ) r [ 2 ] ; Reg #( int ) q ( ) ; mkReg #( 0 ) the_q ( q ) ;
        for ( int i = 0 , j = 1 ; i < 2 ; i = i + 1 ) r [ i ] <- mkReg ( 8'h0f ) ;
        Stmt s = seq if ( n > 0 ) q <= 1 ; else repeat ( 2 ) break ; endseq ;
        rule go ( q matches 1 &&& n > 0 ) ; let { a , b } = p ; { a , b } = p ;
          (* split *) case ( a ) 1 , 2 : q <= { a , b } ; default : $display ( "x" ) ; endcase
        endrule
        method Action put ( T x ) if ( q > 0 ) ; match tagged S { f : .f } = x ; endmethod
      endmodule endpackage
      """;

  @TempDir Path folder;

  @Test
  void theUndamagedSourceIsRead() throws IOException {
    assertThat(Sources.read(folder, SOURCE).declarations()).hasSize(7);
  }

  @Test
  void everyFaultIsLocated() throws IOException {
    Random random = new Random(1);
    List<String> original = List.of(SOURCE.split(" ", -1));
    for (int trial = 0; trial < 500; trial++) {
      List<String> words = new ArrayList<>(original);
      int at = random.nextInt(words.size());
      switch (random.nextInt(3)) {
        case 0 -> words.remove(at);
        case 1 -> words.add(at, original.get(random.nextInt(original.size())));
        default -> words.set(at, original.get(random.nextInt(original.size())));
      }
      try {
        Sources.read(folder, String.join(" ", words));
      } catch (CompileError error) {
        assertThat(error.diagnostic().span().isKnown()).isTrue();
      }
    }
  }
}
