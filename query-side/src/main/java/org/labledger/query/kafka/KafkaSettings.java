package org.labledger.query.kafka;

import java.time.Duration;
import java.util.Map;

/**
 * Where events are relayed to.
 *
 * @param client the operator's own settings of the Kafka client, such as those of TLS and SASL
 * @param alarmAfter how long the relay may fail before the operator is told
 */
public record KafkaSettings(String brokers, String topic, Map<String, String> client, Duration alarmAfter) {

    /** The client's settings may hold a password. */
    @Override
    public String toString() {
        return "the topic " + topic + " at " + brokers;
    }
}
