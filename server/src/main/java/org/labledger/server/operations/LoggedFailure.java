package org.labledger.server.operations;

import java.io.IOException;
import java.net.SocketException;
import java.net.SocketTimeoutException;
import java.net.UnknownHostException;
import java.nio.file.FileSystemException;
import java.sql.SQLException;
import java.sql.SQLTransientConnectionException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.net.ssl.SSLException;
import org.labledger.kernel.input.Refusal;
import org.labledger.kernel.proof.NotProven;
import org.labledger.server.settings.CannotStart;
import org.postgresql.util.PSQLException;
import org.springframework.beans.BeansException;

/**
 * An exception as the log shows it. Parsers and the database quote the input that they failed on, which can be a
 * patient's, so a message is shown only if its kind is known not to. Classes and stack frames always are.
 */
final class LoggedFailure {

    private static final String WITHHELD = "[message withheld]";
    private static final int MAX_CAUSES = 20;
    private static final int MAX_FRAMES = 40;
    private static final List<Class<? extends Throwable>> QUOTE_NO_INPUT = List.of(
            SocketException.class,
            SocketTimeoutException.class,
            UnknownHostException.class,
            SSLException.class,
            FileSystemException.class,
            SQLTransientConnectionException.class,
            VirtualMachineError.class,
            LinkageError.class,
            NullPointerException.class,
            ClassCastException.class,
            BeansException.class,
            CannotStart.class,
            NotProven.class);
    /** SQL states of connections, constraints, transactions, rights, names and resources. Those of bad data are left out. */
    private static final Pattern SAFE_STATE = Pattern.compile("(08|23|25|28|3D|3F|40|53|55|57|58)...|42(501|P01|703)");

    private final List<Throwable> causes;

    LoggedFailure(Throwable failure) {
        causes = Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .limit(MAX_CAUSES)
                .toList();
    }

    /** Libraries repeat an exception's message in their own line, and in the exceptions around it. */
    String withoutWithheld(String text) {
        String cleaned = text;
        for (Throwable cause : causes) {
            String message = cause.getMessage();
            if (message != null && !message.isBlank() && !isSafe(cause)) {
                cleaned = cleaned.replace(message, WITHHELD);
            }
        }
        return cleaned;
    }

    List<String> lines() {
        List<String> lines = new ArrayList<>();
        for (Throwable cause : causes) {
            lines.add((lines.isEmpty() ? "" : "Caused by: ") + cause.getClass().getName() + detail(cause));
            Arrays.stream(cause.getStackTrace()).limit(MAX_FRAMES).forEach(frame -> lines.add("  at " + frame));
        }
        return lines;
    }

    private String detail(Throwable cause) {
        String code = cause instanceof SQLException sql
                ? " (SQL state " + sql.getSQLState() + ")"
                : cause instanceof Refusal refusal ? " (" + refusal.code() + ")" : "";
        String message = cause.getMessage();
        return message == null ? code : code + ": " + (isSafe(cause) ? withoutWithheld(message) : WITHHELD);
    }

    private static boolean isSafe(Throwable cause) {
        if (cause instanceof PSQLException sql) {
            return SAFE_STATE.matcher(String.valueOf(sql.getSQLState())).matches();
        }
        StackTraceElement[] frames = cause.getStackTrace();
        boolean ourOwnFault = cause instanceof IllegalStateException
                && frames.length > 0
                && frames[0].getClassName().startsWith("org.labledger.");
        boolean ofTheSystem = cause.getClass() == IOException.class && frames.length > 0 && frames[0].isNativeMethod();
        return ourOwnFault || ofTheSystem || QUOTE_NO_INPUT.stream().anyMatch(kind -> kind.isInstance(cause));
    }
}
