package org.labledger.command.runfile.value;

import java.math.BigDecimal;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.labledger.kernel.input.Field;
import org.labledger.kernel.input.Names;
import org.labledger.kernel.input.Refusal;
import org.labledger.kernel.run.Ct;

/**
 * One value of a file as it is written: a table cell, a JSON field or an XML element.
 *
 * @param place where it is, as the subject of a refusal
 * @param text trimmed; empty when the value is missing
 */
public record Cell(String place, String text) {

    /** No measurement comes near this, and sums of squares of it still fit a double. */
    public static final double MAX_MAGNITUDE = 1e40;

    private static final int MAX_NUMBER_LENGTH = 120;
    private static final int MAX_SCALE = 70;

    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d+(\\.\\d*)?|\\.\\d+)([eE][+-]?\\d{1,3})?");
    private static final Pattern NO_VALUE = Pattern.compile(
            "|undetermined|undet\\.?|#?n/?a|n\\.a\\.|nan|null|none|no c[tq]|n\\. ?def\\.|[-\u2013\u2014]{1,3}",
            Pattern.CASE_INSENSITIVE);
    private static final Set<String> YES = Set.of("true", "1", "yes", "y", "wahr", "vrai", "verdadero", "vero", "waar");
    private static final Set<String> NO = Set.of("", "false", "0", "no", "n", "falsch", "faux", "falso", "onwaar");

    public static Cell of(String place, @Nullable String text) {
        return new Cell(place, text == null ? "" : Names.trim(text));
    }

    public boolean isEmpty() {
        return text.isEmpty();
    }

    /** Whether it is empty or one of the words that stand for a missing number. */
    public boolean saysNone() {
        return NO_VALUE.matcher(text).matches();
    }

    public Cell or(Cell fallback) {
        return isEmpty() && !fallback.isEmpty() ? fallback : this;
    }

    public String name() {
        return Field.required(place, optionalName());
    }

    public @Nullable String optionalName() {
        if (text.indexOf('\uFFFD') >= 0) {
            throw refuse(
                    "some of its letters are damaged, or in a code page that cannot be told. Save the file as UTF-8");
        }
        return Field.optionalName(place, text);
    }

    /** The text in lower case without spaces and punctuation, for looking a keyword up. */
    public String keyword() {
        return Names.key(text).replaceAll("[\\p{Z}\\s_().-]", "");
    }

    /** Excel writes true and false in the language of whoever saves the file. */
    public boolean flag() {
        String word = Names.key(text).replaceFirst("^([01])[.,]0+$", "$1");
        if (!YES.contains(word) && !NO.contains(word)) {
            throw refuse("it must be true or false");
        }
        return YES.contains(word);
    }

    /** A number with a decimal point and no grouping, or null for every spelling of none. */
    public @Nullable BigDecimal number() {
        if (saysNone()) {
            return null;
        }
        if (text.length() > MAX_NUMBER_LENGTH || !NUMBER.matcher(text).matches()) {
            throw refuse("it must be a number");
        }
        BigDecimal number = new BigDecimal(text);
        if (number.scale() > MAX_SCALE || Math.abs(number.doubleValue()) > MAX_MAGNITUDE) {
            throw refuse("no instrument measures a number of that size");
        }
        // 1E+3 is written out as 1000, and has to equal itself when it is read back.
        return number.scale() < 0 ? number.setScale(0) : number;
    }

    /** A fluorescence reading, or NaN for a hole. */
    public double reading() {
        BigDecimal number = number();
        return number == null ? Double.NaN : number.doubleValue();
    }

    /** Null for every spelling of none, 0 and -1 among them. Any other number outside a run's cycles is refused. */
    public @Nullable Ct ct() {
        BigDecimal cycles = number();
        if (cycles == null || cycles.signum() == 0 || cycles.compareTo(BigDecimal.ONE.negate()) == 0) {
            return null;
        }
        if (cycles.signum() < 0 || cycles.compareTo(BigDecimal.valueOf(Limit.CYCLES.max())) > 0) {
            throw refuse("a Ct must lie between 0 and " + Limit.CYCLES.max());
        }
        return new Ct(cycles);
    }

    /** A whole number of zero or more, which some software writes as {@code 1.0}. */
    public int count() {
        BigDecimal number = number();
        if (number == null || number.signum() < 0 || number.stripTrailingZeros().scale() > 0) {
            throw refuse("it must be a whole number");
        }
        return number.min(BigDecimal.valueOf(Integer.MAX_VALUE)).intValue();
    }

    public Refusal refuse(String why) {
        return Refusal.invalidField(place, "is " + (isEmpty() ? "empty" : Refusal.quote(text)) + "; " + why + ".");
    }
}
