package org.labledger.server.operations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.labledger.server.settings.CannotStart;
import org.labledger.server.settings.Settings;

class DatabaseAddressTest {

    @ParameterizedTest
    @ValueSource(strings = {"//lab:synthetic@127.0.0.1/lab", "//127.0.0.1:5432?password=synthetic"})
    void anAddressThatTheDriverWouldQuoteIsRefusedWithoutItsPassword(String address) {
        assertThatThrownBy(() -> urlOf(address))
                .isInstanceOf(CannotStart.class)
                .hasMessageStartingWith("DB_AUDIT_URL")
                .hasMessageNotContaining("synthetic");
    }

    @ParameterizedTest
    @ValueSource(strings = {"lab", "//127.0.0.1/", "//127.0.0.1:1,[::1]:2/lab?user=a@b&sslmode=require"})
    void theDriversFormsAreKept(String address) {
        assertThat(urlOf(address)).isEqualTo("jdbc:postgresql:" + address);
    }

    @Test
    void anAddressCannotRenameTheNodesSessions() {
        assertThat(urlOf("//127.0.0.1/lab?ApplicationName=mine&sslmode=require"))
                .isEqualTo("jdbc:postgresql://127.0.0.1/lab?sslmode=require");
    }

    private static String urlOf(String address) {
        return Settings.read(Map.of("DB_AUDIT_URL", "jdbc:postgresql:" + address), "unused")
                .ledgerDatabase()
                .orElseThrow()
                .url();
    }
}
