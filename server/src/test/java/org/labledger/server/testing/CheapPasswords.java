package org.labledger.server.testing;

import java.util.Map;
import org.labledger.command.access.Passwords;
import org.springframework.beans.DirectFieldAccessor;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.security.crypto.bcrypt.BCryptPasswordEncoder;
import org.springframework.security.crypto.password.DelegatingPasswordEncoder;
import org.springframework.stereotype.Component;

/**
 * Gives servers inside the tests bcrypt's lowest cost, because the tests make hundreds of users. The built jar, which
 * has no such class, is tested at the real cost.
 */
@Component
class CheapPasswords implements BeanPostProcessor {

    private static final int LOWEST_COST = 4;

    @Override
    public Object postProcessAfterInitialization(Object bean, String name) {
        if (bean instanceof Passwords) {
            new DirectFieldAccessor(bean)
                    .setPropertyValue(
                            "encoder",
                            new DelegatingPasswordEncoder(
                                    "bcrypt", Map.of("bcrypt", new BCryptPasswordEncoder(LOWEST_COST))));
        }
        return bean;
    }
}
