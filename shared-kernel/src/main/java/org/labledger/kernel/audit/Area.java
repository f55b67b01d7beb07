package org.labledger.kernel.audit;

/** The product's own areas, each with the kind of entity that its entries are about. */
public enum Area {
    ERROR_CODES("Error Codes", "error_code", LogType.DATA, Domain.MASTER),
    KIT("Kit", "kit", LogType.DATA, Domain.MASTER),
    RUNS("Runs", "run", LogType.DATA, Domain.ORDER),
    USERS("Users", "user", LogType.SECURITY, Domain.MASTER),
    SITES("Sites", "site", LogType.DATA, Domain.MASTER),
    SECURITY("Security", "user", LogType.SECURITY, Domain.SYSTEM),
    EXPORTS("Exports", "export", LogType.SECURITY, Domain.SYSTEM),
    RETENTION("Retention", "retention", LogType.SECURITY, Domain.SYSTEM),
    REVIEWS("Reviews", "review", LogType.SECURITY, Domain.SYSTEM);

    private final String title;
    private final String entityType;
    private final LogType logType;
    private final Domain domain;

    Area(String title, String entityType, LogType logType, Domain domain) {
        this.title = title;
        this.entityType = entityType;
        this.logType = logType;
        this.domain = domain;
    }

    public String title() {
        return title;
    }

    public String entityType() {
        return entityType;
    }

    public LogType logType() {
        return logType;
    }

    public Domain domain() {
        return domain;
    }
}
