package org.labledger.kernel.input;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** A request that is turned down. Nothing was stored, and the message tells the sender what to mend. */
public final class Refusal extends RuntimeException {

    /** Why a request was turned down, with the HTTP status that says so. */
    public enum Kind {
        MALFORMED(400),
        UNAUTHENTICATED(401),
        FORBIDDEN(403),
        NOT_FOUND(404),
        CONFLICT(409),
        GONE(410),
        TOO_LARGE(413),
        MISDIRECTED(421),
        INVALID(422),
        TOO_FREQUENT(429),
        UNAVAILABLE(503);

        private final int status;

        Kind(int status) {
            this.status = status;
        }

        public int status() {
            return status;
        }
    }

    private static final int QUOTED_LENGTH = 80;

    private final Kind kind;
    private final String code;
    private final Map<String, Object> facts = new LinkedHashMap<>();

    public Refusal(Kind kind, String code, String detail) {
        super(detail);
        this.kind = kind;
        this.code = code;
    }

    /** The input cannot be parsed at all. */
    public static Refusal malformed(String code, String detail) {
        return new Refusal(Kind.MALFORMED, code, detail);
    }

    /** The input can be parsed, but what it says is not acceptable. */
    public static Refusal invalid(String code, String detail) {
        return new Refusal(Kind.INVALID, code, detail);
    }

    /** One field is not acceptable; {@code problem} continues the sentence that the field's path begins. */
    public static Refusal invalidField(String path, String problem) {
        return invalid("invalid_field", path + " " + problem);
    }

    public static Refusal notFound(String code, String detail) {
        return new Refusal(Kind.NOT_FOUND, code, detail);
    }

    public static Refusal conflict(String code, String detail) {
        return new Refusal(Kind.CONFLICT, code, detail);
    }

    public static Refusal tooLarge(String detail) {
        return new Refusal(Kind.TOO_LARGE, "too_large", detail);
    }

    /** A sender's value as it may appear in a message: quoted, printable and short. */
    public static String quote(Object value) {
        String text = String.valueOf(value);
        String shown = text.length() > QUOTED_LENGTH ? text.substring(0, QUOTED_LENGTH) + "…" : text;
        return "\"" + shown.replaceAll("[\\p{Cc}\\p{Cs}]", "\uFFFD") + "\"";
    }

    public Kind kind() {
        return kind;
    }

    /** The stable identifier that clients branch on. */
    public String code() {
        return code;
    }

    /** Adds a member to the problem document, for a client that acts on it. */
    public Refusal with(String name, Object value) {
        facts.put(name, value);
        return this;
    }

    public Map<String, Object> facts() {
        return Collections.unmodifiableMap(facts);
    }
}
