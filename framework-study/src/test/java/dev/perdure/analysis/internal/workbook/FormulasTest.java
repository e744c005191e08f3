package dev.perdure.analysis.internal.workbook;

import static org.assertj.core.api.Assertions.assertThat;

import dev.perdure.analysis.Run;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormulasTest {
    private static final String COUNTED = "hours|status|count//10|F|1//30|F|1//50|S|=5-SUM(C2:C3)=";

    @TempDir
    Path folder;

    private Run fit(Book book) {
        return Run.on("fit", book.writeTo(folder), "model=exponential");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "AVERAGE(B2:B9)|true",
                "ROUND(SUM($B$2:$B$8)/8,1)|true",
                "MAX(A2:C9)|true",
                "SUBTOTAL(101,Lives[Hours])|true",
                "AVERAGE(C2:C9)|false",
                "SUM(C10:F10)|false",
                "SUM(Other!B2:B9)|false",
                "B9+1|false",
                "VLOOKUP(A10,B2:C20,2)|false"
            })
    void aSummaryTakesInItsOwnColumnAboveIt(String formula, boolean expected) {
        Formulas formulas = new Formulas(false);

        assertThat(formulas.summarises(formula, "3", 10, 1)).isEqualTo(expected);
        assertThat(formulas.summarises("", "3", 10, 2)).as("its copy").isEqualTo(expected);
    }

    @Test
    void aStoredZeroIsNoValueWhereNothingWasComputed() {
        fit(new Book().recalculated().sheet("A", COUNTED + "0"))
                .refuses("bad-rows", "line 4", "without its value", "save it again");
        assertThat(fit(new Book().sheet("A", COUNTED + "0")).number("data/units"))
                .isEqualTo(2);
        assertThat(fit(new Book().recalculated().sheet("A", COUNTED + "3")).number("data/units"))
                .isEqualTo(5);
    }

    @Test
    void besideComputedOnesItIsDoubted() {
        assertThat(fit(new Book().recalculated().sheet("A", COUNTED.replace("//30", "//=A2*3=30") + "0"))
                        .warnings())
                .contains("formulas-not-computed");
    }
}
