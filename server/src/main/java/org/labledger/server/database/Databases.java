package org.labledger.server.database;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.labledger.server.settings.CannotStart;
import org.labledger.server.settings.DatabaseAddress;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Opens a pool to a database and brings its schema up to date. */
public final class Databases {

    private static final Logger LOG = LoggerFactory.getLogger(Databases.class);
    private static final int POOL_SIZE = 16;
    private static final Duration CONNECTION_PATIENCE = Duration.ofSeconds(5);

    private static final int MIGRATION_LOCK = 0x4C4C_0010;

    /**
     * A commit must be on disk before it is acknowledged, and a query must name the schema of what it reads. PostgreSQL
     * should notice within half a minute that a node's machine is gone, and free its locks.
     */
    private static final String SESSION = """
            select set_config('search_path', 'pg_catalog', false),
                   set_config('tcp_keepalives_idle', '15', false),
                   set_config('tcp_keepalives_interval', '5', false),
                   set_config('tcp_keepalives_count', '3', false),
                   set_config('default_transaction_isolation', 'read committed', false),
                   case when current_setting('synchronous_commit') = 'off' then set_config('synchronous_commit', 'on', false) end""";

    /**
     * A plan that is made without knowing the sites reads every site's partition. A short list of words that are waiting
     * for their place in the index keeps searches quick, and the pauses short in which it is emptied.
     */
    private static final String VIEWS_SESSION =
            ", set_config('plan_cache_mode', 'force_custom_plan', false), set_config('gin_pending_list_limit', '512kB', false)";

    private Databases() {}

    /**
     * Connects and migrates.
     *
     * @param schema {@code ledger} or {@code views}
     */
    public static HikariDataSource open(DatabaseAddress address, String schema) {
        return open(address, schema, "labledger");
    }

    /** As {@link #open(DatabaseAddress, String)}, with the name under which PostgreSQL shows the sessions. */
    public static HikariDataSource open(DatabaseAddress address, String schema, String sessionName) {
        check(address, schema);
        HikariDataSource pool = new HikariDataSource(config(address, schema, sessionName));
        try {
            migrate(pool, address, schema);
            return pool;
        } catch (CannotStart e) {
            pool.close();
            throw e;
        }
    }

    /** One connection apart from the pools, for what must go on when they are used up. */
    public static HikariDataSource reserve(DatabaseAddress address, String sessionName) {
        HikariConfig config = config(address, "reserve", sessionName);
        config.setMinimumIdle(1);
        config.setMaximumPoolSize(1);
        config.addDataSourceProperty("socketTimeout", "20");
        return new HikariDataSource(config);
    }

    private static HikariConfig config(DatabaseAddress address, String poolName, String sessionName) {
        HikariConfig config = new HikariConfig();
        config.setPoolName(poolName);
        config.setJdbcUrl(address.url());
        config.setUsername(address.username());
        config.setPassword(address.password());
        config.setMaximumPoolSize(POOL_SIZE);
        config.setMinimumIdle(2);
        config.setConnectionTimeout(CONNECTION_PATIENCE.toMillis());
        config.setValidationTimeout(CONNECTION_PATIENCE.toMillis() / 2);
        config.setConnectionInitSql(poolName.equals("views") ? SESSION + VIEWS_SESSION : SESSION);
        config.addDataSourceProperty("ApplicationName", sessionName);
        config.addDataSourceProperty("reWriteBatchedInserts", "true");
        config.addDataSourceProperty("tcpKeepAlive", "true");
        // Otherwise an exception, and so the log, would quote the row that failed.
        config.addDataSourceProperty("logServerErrorDetail", "false");
        return config;
    }

    /** Refuses a schema that a later version has migrated. Nodes take turns, because Flyway's lock does not cover making the schema. */
    public static void migrate(DataSource pool, DatabaseAddress address, String schema) {
        try (Connection turn = DriverManager.getConnection(address.url(), address.username(), address.password());
                Statement lock = turn.createStatement()) {
            lock.execute("select pg_advisory_lock(" + MIGRATION_LOCK + ", 0)");
            Flyway.configure()
                    .dataSource(pool)
                    .schemas(schema)
                    .locations("classpath:db/" + schema)
                    .ignoreMigrationPatterns(new String[0])
                    .load()
                    .migrate();
        } catch (FlywayException | SQLException e) {
            throw new CannotStart("the schema " + schema + " at " + address + " cannot be brought to this version", e);
        }
    }

    private static void check(DatabaseAddress address, String schema) {
        try (Connection connection =
                        DriverManager.getConnection(address.url(), address.username(), address.password());
                Statement sql = connection.createStatement();
                ResultSet row =
                        sql.executeQuery("select current_setting('server_encoding'), current_setting('fsync')")) {
            row.next();
            if (!row.getString(1).equals("UTF8")) {
                throw new CannotStart(
                        "the database at " + address + " has the encoding " + row.getString(1) + "; it must be UTF8.");
            }
            if (!row.getString(2).equals("on")) {
                LOG.warn("fsync is off at {}: a power cut can lose what was acknowledged", address);
            }
        } catch (SQLException e) {
            throw new CannotStart("cannot reach the database for the " + schema + " at " + address, e);
        }
    }
}
