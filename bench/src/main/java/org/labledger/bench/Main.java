package org.labledger.bench;

import org.labledger.bench.drill.Drill;
import org.labledger.bench.measure.Bench;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** Started by {@code ./labledger bench} and {@code ./labledger drill}, which name the server's jar. */
@Command(
        name = "labledger",
        subcommands = {Bench.class, Drill.class})
public final class Main {

    @CommandLine.Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = CommandLine.ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    private Main() {}

    public static void main(String[] arguments) {
        // The JDK would otherwise keep five connections, and send a POST again when its connection breaks.
        System.setProperty("http.maxConnections", "64");
        System.setProperty("sun.net.http.retryPost", "false");
        System.setProperty("org.jboss.logging.provider", "slf4j");
        System.exit(new CommandLine(new Main())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .execute(arguments));
    }
}
