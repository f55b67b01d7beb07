package org.labledger.command.submission;

import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.labledger.command.submission.SentFields.Sent;
import org.labledger.kernel.audit.Domain;
import org.labledger.kernel.audit.LogType;
import org.labledger.kernel.input.Refusal;
import org.labledger.kernel.input.Word;

/** An entry's log type and domain, which decide how long it is kept. What cannot be told is kept longest. */
record Classification(@Nullable LogType logType, @Nullable Domain domain) {

    private static final Set<String> SECURITY_CHANGES =
            Set.of("login", "logout", "loginfailed", "passwordfail", "accessdenied", "lockout");
    private static final Map<Domain, Set<String>> ENTITIES = Map.of(
            Domain.PATIENT,
                    Set.of("patient", "visit", "patvisit", "patientvisit", "adt", "contact", "insurance", "consent"),
            Domain.ORDER,
                    Set.of("order", "testorder", "ordertest", "test", "specimen", "sample", "result", "qc", "qcresult"),
            Domain.SYSTEM, Set.of("session", "job", "import", "export"));

    private static final Map<Domain, String> LOG_IDS = Arrays.stream(Domain.values())
            .collect(Collectors.toMap(
                    domain -> domain, domain -> "log" + domain.word() + "id", (a, b) -> a, TreeMap::new));

    /** The request's parameters, which hold for the entries that do not say. */
    static Classification given(@Nullable String logType, @Nullable String domain) {
        return new Classification(
                logType == null ? null : Word.parse(LogType.class, "log_type", logType),
                domain == null ? null : Word.parse(Domain.class, "domain", domain));
    }

    static String singular(String entityType) {
        String name = SecretNames.compact(entityType);
        return name.endsWith("s") ? name.substring(0, name.length() - 1) : name;
    }

    /** The entry's own word, else the request's, else what its fields show. */
    Classification of(SentFields sent, String entityType, String changeType) {
        LogType type = sent.take("logtype")
                .map(field -> word(LogType.class, field))
                .orElseGet(() -> logType == null ? inferLogType(sent, changeType) : logType);
        Domain owner = sent.take("domain")
                .map(field -> word(Domain.class, field))
                .orElseGet(() -> domain == null ? inferDomain(sent, entityType, type) : domain);
        return new Classification(type, owner);
    }

    private static LogType inferLogType(SentFields sent, String changeType) {
        if (sent.peek("securityclass").isPresent() || SECURITY_CHANGES.contains(SecretNames.compact(changeType))) {
            return LogType.SECURITY;
        }
        if (sent.peek("serviceclass").isPresent()) {
            return LogType.SERVICE;
        }
        return sent.peek("errorcode").isPresent() ? LogType.ERROR : LogType.DATA;
    }

    private static Domain inferDomain(SentFields sent, String entityType, LogType type) {
        // A system with a log table for each domain names the table's id after it.
        for (Map.Entry<Domain, String> id : LOG_IDS.entrySet()) {
            if (sent.peek(id.getValue()).isPresent()) {
                return id.getKey();
            }
        }
        String entity = singular(entityType);
        for (Map.Entry<Domain, Set<String>> entities : ENTITIES.entrySet()) {
            if (entities.getValue().contains(entity)) {
                return entities.getKey();
            }
        }
        return type == LogType.DATA ? Domain.MASTER : Domain.SYSTEM;
    }

    private static <E extends Enum<E> & Word> E word(Class<E> type, Sent field) {
        try {
            return Word.parse(type, field.name(), field.text());
        } catch (Refusal refusal) {
            throw refusal.with("field", field.name());
        }
    }
}
