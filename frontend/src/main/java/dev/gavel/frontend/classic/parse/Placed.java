package dev.gavel.frontend.classic.parse;

import dev.gavel.frontend.parsing.Lexeme;

/**
 * A token as the layout rule sees it.
 *
 * @param indentation its column, with tab stops every eight
 */
record Placed(Lexeme token, int indentation, boolean startsLine) {
  int type() {
    return token.getType();
  }
}
