package org.thiele.output.format;

/** Keeps a user's text from acting on a terminal. */
public final class TerminalText {
  private TerminalText() {}

  /**
   * Replaces control characters but the line feed, and those that reverse the direction of text.
   */
  public static String printable(String text) {
    char[] letters = text.toCharArray();
    for (int k = 0; k < letters.length; k++) {
      char c = letters[k];
      if ((Character.isISOControl(c) && c != '\n')
          || (c >= 0x202a && c <= 0x202e)
          || (c >= 0x2066 && c <= 0x2069)) {
        letters[k] = '?';
      }
    }
    return new String(letters);
  }
}
