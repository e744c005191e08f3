package dev.perdure.analysis.internal.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CsvTest {
    @Test
    void numbersAreExactAndTextIsQuotedWhereItMustBe() {
        assertThat(Csv.of(List.of(
                        List.of(3.0, -0.25, Double.NaN, new BigDecimal("1.0E-9")),
                        List.of("a,b", "say \"x\"", "", true))))
                .isEqualTo("3,-0.25,,0.000000001\n\"a,b\",\"say \"\"x\"\"\",,true\n");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {"=A1|'=A1", "+1|'+1", "-x|'-x", "@a|'@a", "＝A1|'＝A1", "a;=A1|a;'=A1", "a=b|a=b"})
    void textNeverStartsLikeAFormula(String text, String cell) {
        assertThat(Csv.of(List.of(List.of(text)))).isEqualTo(cell + "\n");
    }

    @Test
    void plainKeysAreOneRowAndEachListIsATable() {
        assertThat(CsvTables.of(Tree.map(
                        "model",
                        "m",
                        "data",
                        Tree.map("units", 5),
                        "range",
                        List.of(1, 2),
                        "quantiles",
                        List.of(Tree.map("p", 0.1), Tree.map("p", 0.5, "upper", 9)),
                        "provenance",
                        Tree.map("seed", 1))))
                .containsOnly(
                        entry("summary", "model,data.units,range.1,range.2\nm,5,1,2\n"),
                        entry("quantiles", "p,upper\n0.1,\n0.5,9\n"));
    }

    @Test
    void anInnerTableNamesItsOwnerAndNoFileIsNamedByAUser() {
        Map<String, String> tables = CsvTables.of(Tree.map(
                "causes", Tree.map("../wear", Tree.map("share", 0.4, "quantiles", List.of(Tree.map("p", 0.1))))));
        assertThat(tables)
                .containsOnlyKeys("summary", "causes", "causes-quantiles")
                .containsEntry("causes", "name,share\n../wear,0.4\n")
                .containsEntry("causes-quantiles", "causes,p\n../wear,0.1\n");
    }

    @Test
    void theCovarianceIsLabelledByTheCoefficients() {
        assertThat(CsvTables.of(Tree.map(
                        "coefficients",
                        Tree.map("a", Tree.map("se", 2), "b", Tree.map("se", 3)),
                        "covariance",
                        new double[][] {{4, -1}, {-1, 9}})))
                .containsEntry("covariance", "name,a,b\na,4,-1\nb,-1,9\n");
    }
}
