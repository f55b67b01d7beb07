package org.labledger.server.submission;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.labledger.server.testing.Lab;

class MaskChangeTest {

    @Test
    void aChangeOfTheMaskedNamesHoldsFromTheVeryNextEntry() {
        Lab lab = new Lab();
        String entry = "{'area':'a','change_type':'x','value_after':{'ssn':'123'}}";

        for (String names : List.of("['ssn']", "[]", "['ssn']")) {
            lab.submit(entry);
            lab.manager()
                    .put("/api/masked-fields", "{'names':" + names + ",'reason':'Test'}")
                    .expect(200);
        }
        lab.submit(entry);

        assertThat(lab.submitted())
                .extracting(stored -> stored.at("/value_after/ssn").asString())
                .containsExactly("********", "123", "********", "123");
    }
}
