package org.labledger.command.submission;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.labledger.kernel.ledger.Sha256;

class ContentHashTest {

    /** The expected hash was made by the version that first stored these. */
    @Test
    void aStoredHashStillMatches() {
        String json = """
                {"site":"Süd","entry":{"z":[1.10,-0,1e400,true,null,{},[]],"\\ud800":"\\u0000\\u007f\\t\\"\\\\/","a":"日本 \\ud83d\\ude00","B":""}}""";

        assertThat(ContentHash.of(json)).hasToString("8ac753c0-64a4-b910-90d9-4fe60e605c4c");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {"b":[1.10,true,null,[]],"a":{"y":"é","x":{}}} | {"a"{"x"{,"y""é",,"b"[1.10,true,null,[,,,
            {"\\ud800":"a\\"b\\\\/\\n"}                    | {"\\uD800""a\\"b\\\\/\\n",,
            ["\\ud83d\\ude00",1e400]                       | ["\\uD83D\\uDE00",1e400,,
            """)
    void theBytesThatAreHashedStayAsStoredHashesHaveThem(String json, String hashed) {
        assertThat(ContentHash.of(json)).isEqualTo(Sha256.shortened(Sha256.ofLines(hashed)));
    }
}
