package dev.perdure.app.internal.study;

import java.util.List;
import java.util.Map;

/** The keys that a study may have. One study can serve every command, so all are checked whichever runs. */
final class Keys {
    private static final Map<String, String> ALLOWED = Map.ofEntries(
            Map.entry(
                    "",
                    "title model models estimator data stresses fixed threshold use quantiles times age intervals confidence sided resamples seed threads"
                            + " assume test criterion design sensitivity simulation forecast"),
            Map.entry(
                    "data",
                    "file layout time from to status censored failed count failures survivors cause entry limit unit value direction initial age site"
                            + " startDate endDate asOf dateOrder dateUnit encoding delimiter decimal sheet header skipBadRows"),
            Map.entry("assume", "coefficients fit parameters failProbability causes"),
            Map.entry("assume.failProbability", "use max by"),
            Map.entry("test", "units duration range inspections precision"),
            Map.entry("test.precision", "within probability"),
            Map.entry("design", "kind levels middle candidates fractions"),
            Map.entry("simulation", "runs seed analyze estimators followUp"),
            Map.entry("forecast", "periods length warranty shipments cost"));

    private Keys() {}

    static void check(Node node, String path) {
        String keys = ALLOWED.get(path);
        if (keys != null) {
            node.allow(List.of(keys.split(" "))).entries().forEach((key, child) -> check(child, Node.join(path, key)));
        }
    }
}
