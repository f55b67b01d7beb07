package org.labledger.kernel.answer;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CsvCellTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            =1+1      | '=1+1
            @SUM(A1)  | '@SUM(A1)
            -2+3      | '-2+3
            a;=1+1    | a;'=1+1
            '=1       | ''=1
            -3.2      | -3.2
            a-b=c     | a-b=c
            'quoted'  | 'quoted'
            """)
    void onlyWhatCouldRunIsMarked(String typed, String cell) {
        assertThat(CsvCell.of(typed)).isEqualTo(cell);
    }

    @Property(seed = "20260302")
    void aCellGivesBackWhatWasTyped(
            @ForAll @Chars({'=', '-', '\'', ';', '\n', ' ', '1'}) @StringLength(max = 8) String typed) {
        assertThat(CsvCell.typed(CsvCell.of(typed))).isEqualTo(typed);
    }
}
