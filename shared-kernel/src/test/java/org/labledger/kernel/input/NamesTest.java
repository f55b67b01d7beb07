package org.labledger.kernel.input;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NamesTest {

    @ParameterizedTest
    @CsvSource({"' Grün\u00a0', gru\u0308n", "\u212Bngström, ÅNGSTRÖM", "FluA, flua"})
    void aNameMatchesWhateverItsCaseSpacesAndComposition(String one, String other) {
        assertThat(Names.same(one, other)).isTrue();
    }

    @ParameterizedTest
    @CsvSource({"Grün, Grun", "Flu A, FluA"})
    void accentsAndInnerSpacesCount(String one, String other) {
        assertThat(Names.same(one, other)).isFalse();
    }
}
