package dev.gavel.frontend.classic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gavel.frontend.preprocess.ReaderOptions;
import dev.gavel.frontend.syntax.CompilationUnit;
import dev.gavel.frontend.syntax.Declaration;
import dev.gavel.frontend.syntax.Fixity;
import dev.gavel.frontend.syntax.Outline;
import dev.gavel.ir.diag.CompileError;
import dev.gavel.ir.diag.Diagnostics;
import dev.gavel.ir.diag.SyntaxFault;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Layout, operators and definitions of Classic. In the tables, {@code ~} breaks the line. */
class ClassicReaderTest {
  @TempDir Path folder;

  private CompilationUnit read(String source) throws IOException {
    Files.writeString(folder.resolve("A.bs"), source.replace('~', '\n') + "\n");
    ReaderOptions options = new ReaderOptions(folder, List.of(), Map.of(), null);
    Map<String, Fixity> imported = Map.of("%%", new Fixity(1, Fixity.Associativity.RIGHT));
    return ClassicReader.read(Path.of("A.bs"), options, name -> imported, new Diagnostics()).unit();
  }

  private String value(String expression) throws IOException {
    CompilationUnit unit = read("package A where~import B~x :: T~x = " + expression);
    return Outline.of(((Declaration.Value) unit.declarations().get(0)).binding().body());
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>>",
      quoteCharacter = '^',
      textBlock =
          """
      a - b - f c * d =>> (- (- a b) (* (f c) d))
      a %% b + 1 %% c =>> (%% a (%% (+ b 1) c))
      a `max` b + 1 =>> (+ (max a b) 1)
      a |> b |> c =>> (|> a (|> b c))
      f a $ r := 1 =>> (f a Write[r 1])
      a == 1 :: T =>> (== a Annotated[1 T])
      P.f r.g[1:0] =>> (P::f Range[Select[r g] 1 0])
      $display "a" $ 0x1_0 =>> TaskCall[$display "a" 16]
      (4'b11, 1.5e1) =>> Tuple[3 4 15.0]
      a {- one {- two -} -} b -- c =>> (a b)
      let a = b; b = 1 in a =>> Let[Define[b 1] Define[a b] a]
      let a = \\b -> b; b = a in b =>> Let[Define[a Lambda[b b]] Define[b a] b]
      let { a :: T; a = f a } in a =>> Let[Recursive[a T (f a)] a]
      let a = let b = 1 in b~    in a =>> Let[Define[a Let[Define[b 1] b]] a]
      (do a, do b) =>> Tuple[Do[MONAD Tail[a]] Do[MONAD Tail[b]]]
      do { a; b } =>> Do[MONAD Bind[Wildcard[] a] Tail[b]]
      if a then do b else do c =>> If[a Do[MONAD Tail[b]] Do[MONAD Tail[c]]]
      action~  if a~  then b~  else c~  d =>> Do[ACTION Run[If[a b c]] Run[d]]
      action~\\ta~        b =>> Do[ACTION Run[a] Run[b]]
      interface I~  m = action a when g~  n = 1 =>> Interface[I Member[m Do[ACTION Run[a]] g] Member[n 1]]
      case a of b@(C _) -> b =>> Case[a Arm[b Matches[b Positional[C Wildcard[]]] b]]
      """)
  void lowers(String source, String expected) throws IOException {
    assertThat(value(source.replace("\\t", "\t"))).isEqualTo(expected);
  }

  @Test
  void anEmptySectionOfAModuleEndsAtTheNext() throws IOException {
    assertThat(value("module~  interface~  rules~    when a ==> b"))
        .isEqualTo("Do[MODULE Run[(addRules Rules[Rule[\"unnamed\" a b]])] Interface[]]");
  }

  @Test
  void anEmptyLetEndsAtTheNextStatement() throws IOException {
    assertThat(value("action~  let~  a <- b")).isEqualTo("Do[ACTION Bind[a b]]");
  }

  @Test
  void aBlockIsEmptyIfTheNextLineIsOutdented() throws IOException {
    assertThat(value("module~  interface Empty~y :: T~y = 1"))
        .isEqualTo("Do[MODULE Interface[Empty]]");
  }

  @Test
  void severalFieldsOfAConstructorMakeAStruct() throws IOException {
    assertThat(Outline.of(read("package A where~data D a = N | P a Bool").declarations()))
        .startsWith("Struct[D$P TypeParameter[a INFERRED] Field[_1 a] Field[_2 Bool] true]");
  }

  @Test
  void anExportListMayBeEmptyOrHide() throws IOException {
    assertThat(read("package A () where").exportsAll()).isFalse();
    assertThat(read("package A hiding (f) where").exportsAll()).isTrue();
  }

  @Test
  void passesOnTheFixitiesOfAReexportedPackage() throws IOException {
    assertThat(read("package A (package B) where~import B~infix 3 <?>").fixities())
        .containsOnlyKeys("%%", "<?>");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>>",
      quoteCharacter = '^',
      textBlock =
          """
      x = 1 =>> MISSING_SIGNATURE =>> 2
      x :: T~y :: T =>> SYNTAX =>> 3
      x :: T~x = a == b == c =>> AMBIGUOUS_OPERATORS =>> 3
      x :: T~x 1 = 1~x = 2 =>> CLAUSE_ARITY =>> 4
      x :: T~x (f y) = 1 =>> SYNTAX =>> 3
      x :: T~x = let a = a in a =>> UNTYPED_CYCLE =>> 3
      x :: T~x = do~  a~  b ]~  c =>> SYNTAX =>> 5
      x :: T~x = do~  a <- b =>> DO_WITHOUT_RESULT =>> 3
      x :: T~x = "open =>> BAD_STRING =>> 3
      interface I = m :: T {-# arg_names = [a] #-} =>> SURPLUS_ARGUMENT_NAMES =>> 2
      {- open =>> UNTERMINATED_COMMENT =>> 2
      struct S = { a :: T; a :: T } =>> DUPLICATE_MEMBER =>> 2
      {-# verilog mkMissing #-} =>> PRAGMA_WITHOUT_DEFINITION =>> 2
      """)
  void rejects(String source, SyntaxFault fault, int line) {
    assertThatThrownBy(() -> read("package A where~" + source))
        .isInstanceOfSatisfying(
            CompileError.class,
            error -> {
              assertThat(error.diagnostic().code()).isEqualTo(fault.code());
              assertThat(error.diagnostic().span().line()).isEqualTo(line);
            });
  }

  @Test
  void damagedSourceGetsALocatedError() throws IOException {
    String source =
        """
        package A ( D (..) , f , package B ) where
        import qualified B
        infixl 3 <?>
        data ( D :: # -> * ) n = N | P ( Bit n ) Bool | R { a :: Bool } deriving ( Eq )
        interface I = { m :: Bool -> Action {-# arg_names = [ x ] #-} }
        class ( Eq a ) => C a b | a -> b where { type E a = b ; g :: a ; g = _ }
        instance C Bool Bool where { g = True }
        foreign h :: Bit 1 = "h"
        {-# verilog f { parameter n , CLK = c } #-}
        f :: Integer -> Module I
        f n when n > 0x1 = module
          r :: Reg Bool
          r <- module verilog "V" ( ( "w" , n ) ) "CLK" { q = "Q" { reg } } [ q <> q ]
          let ( a , b @ ( P _ _ ) ) = ( \\ y -> y . a ) r { a = 'c' } where z = valueOf n
          rules
            "go" : when R { a } <- b ==> case a of { True -> if a then do r := a else r [ 1 : 0 ] }
          interface
            m x = x `max` 1 when r
        """;
    assertThat(read(source).declarations()).isNotEmpty();
    Random random = new Random(1);
    List<String> original = List.of(source.split(" ", -1));
    for (int trial = 0; trial < 300; trial++) {
      List<String> words = new ArrayList<>(original);
      String other = original.get(random.nextInt(original.size()));
      int at = random.nextInt(words.size());
      words.set(at, random.nextBoolean() ? other : other + " " + words.get(at));
      try {
        read(String.join(" ", words));
      } catch (CompileError error) {
        assertThat(error.diagnostic().span().isKnown()).isTrue();
      }
    }
  }
}
