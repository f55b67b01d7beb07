package org.labledger.kernel.json;

import java.io.StringReader;
import tools.jackson.core.JsonParser;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonWriteFeature;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.MapperFeature;
import tools.jackson.databind.PropertyNamingStrategies;
import tools.jackson.databind.json.JsonMapper;

/** Writes and reads our own JSON: snake_case names, RFC 3339 instants, decimals kept exactly. */
public final class Json {

    /** Input has its limits where it comes in. An event that was stored and cannot be read would stop every view. */
    private static final JsonFactory READS_ALL_IT_WRITES = JsonFactory.builder()
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNameLength(Integer.MAX_VALUE)
                    .maxStringLength(Integer.MAX_VALUE)
                    .maxNumberLength(Integer.MAX_VALUE)
                    .build())
            .disable(JsonFactory.Feature.FAIL_ON_SYMBOL_HASH_OVERFLOW)
            .build();

    public static final JsonMapper MAPPER = JsonMapper.builder(READS_ALL_IT_WRITES)
            .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
            .disable(MapperFeature.SORT_PROPERTIES_ALPHABETICALLY)
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
            // A list that failed halfway must not be closed into valid JSON.
            .disable(StreamWriteFeature.AUTO_CLOSE_CONTENT)
            // Writing every surrogate as an escape is what keeps a lone one intact.
            .disable(JsonWriteFeature.COMBINE_UNICODE_SURROGATES_IN_UTF8)
            .build();

    private Json() {}

    /** A parser for JSON that may hold other systems' keys. */
    public static JsonParser parser(String json) {
        return json.contains("\\ud") || json.contains("\\uD")
                ? MAPPER.createParser(new SurrogatesUnescaped(new StringReader(json)))
                : MAPPER.createParser(json);
    }

    /** Reads JSON that may hold other systems' keys. */
    public static <T> T read(String json, Class<T> type) {
        try (JsonParser parser = parser(json)) {
            return MAPPER.readValue(parser, type);
        }
    }
}
