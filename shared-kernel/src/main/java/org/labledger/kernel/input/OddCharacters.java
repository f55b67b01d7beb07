package org.labledger.kernel.input;

/** Finds, faster than a regular expression can, whether text needs a closer look before it is stored or written. */
public final class OddCharacters {

    private OddCharacters() {}

    /** Whether the text has a control character or a surrogate. Almost none does. */
    public static boolean occurIn(String text) {
        for (int i = 0; i < text.length(); i++) {
            char character = text.charAt(i);
            if (character < ' ' || (character >= 0x7F && (character <= 0x9F || Character.isSurrogate(character)))) {
                return true;
            }
        }
        return false;
    }
}
