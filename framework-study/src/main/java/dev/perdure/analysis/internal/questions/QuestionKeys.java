package dev.perdure.analysis.internal.questions;

import dev.perdure.analysis.Field;
import dev.perdure.analysis.Key;
import dev.perdure.analysis.Study;
import dev.perdure.analysis.Value;
import dev.perdure.analysis.internal.keys.ImpliedStresses;
import dev.perdure.analysis.internal.keys.ModelKeys;
import dev.perdure.analysis.internal.keys.RepairKeys;
import dev.perdure.analysis.internal.keys.RunKeys;
import dev.perdure.analysis.internal.keys.UnusedKeys;
import dev.perdure.analysis.internal.kinds.ObservationHandlers;
import dev.perdure.analysis.internal.table.Numbers;
import dev.perdure.fit.Bounds;
import dev.perdure.fit.Fit;
import dev.perdure.fit.Questions;
import dev.perdure.internal.shared.text.Ceilings;
import dev.perdure.study.Condition;
import dev.perdure.study.Warning;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** What is asked of a model, and with which bounds. */
public final class QuestionKeys {
    public static final Key USE = Key.of("use", Key.Type.PAIRS, "STRESS=VALUE", "The stresses in normal use")
            .titled("Use condition")
            .withField(Field.each(Field.Kind.STRESSES, Field.Kind.VALUE));
    public static final Key QUANTILES = Key.of(
                    "quantiles", Key.Type.WORDS, "P", "The life by which a share has failed: B10, or 0.1")
            .withAlias("quantile")
            .titled("Lives to give");
    public static final Key TIMES = Key.of(
                    "times", Key.Type.AMOUNTS, "T", "Times at which to give the failure probability and reliability")
            .withAlias("at-time")
            .titled("Reliability at times");
    public static final Key AGE = Key.of("age", Key.Type.NUMBER, "T", "Answer for a unit that has survived to this age")
            .withDefault("0")
            .titled("Already survived to");
    public static final Key TARGET_LIFE = Key.of(
                    "targetLife",
                    Key.Type.NUMBER,
                    "T",
                    "Give the temperature, load or other stress at which the first life asked, or the median, is this long")
            .titled("Stress for a life of");
    public static final Key WITHOUT = Key.of(
                    "without",
                    Key.Type.WORDS,
                    "CAUSE",
                    "Answer for the product with these causes of failure designed out")
            .titled("Without the causes");

    public static final Key GOODNESS = Key.of(
                    "goodness",
                    Key.Type.SWITCH,
                    "",
                    "Test whether the model fits: Anderson-Darling, with a simulated p-value")
            .titled("Test the fit");

    public static final Key CONFIDENCE = Key.of(
                    "confidence", Key.Type.NUMBER, "LEVEL", "The level of the bounds: 0.95, or 95%")
            .withDefault("0.95");
    public static final Key SIDED = Key.choice("sided", words(Bounds.Sided.values()), "Which bounds to give")
            .withDefault("two")
            .titled("Sides");
    public static final Key INTERVALS = Key.choice(
                    "intervals",
                    words(Bounds.Method.values()),
                    "How bounds are found: auto takes the quickest method that holds for the data")
            .withDefault("wald")
            .titled("Bounds");
    public static final Key RESAMPLES = Key.whole(
                    "resamples", 100, Ceilings.RESAMPLES, "Refits for bootstrap or calibrated bounds")
            .withDefault("2000");

    /** Beside data, the short name "age" is a column's. */
    public static final List<Key> ASKED =
            List.of(USE, QUANTILES, TIMES, AGE.withoutAlias(), TARGET_LIFE, RepairKeys.TARGET_MTBF, WITHOUT);

    public static final List<Key> BOUNDS = List.of(CONFIDENCE, SIDED, INTERVALS, RESAMPLES);

    private QuestionKeys() {}

    private static List<String> words(Enum<?>[] constants) {
        return Arrays.stream(constants)
                .map(each -> each.name().toLowerCase(Locale.ROOT))
                .toList();
    }

    public static Condition use(Study study) {
        return ConditionKeys.of(ImpliedStresses.addTo(study), study.get(USE));
    }

    public static Bounds bounds(Study study) {
        return Bounds.of(Bounds.Method.valueOf(study.choice(INTERVALS).toUpperCase(Locale.ROOT)))
                .withSided(Bounds.Sided.valueOf(study.choice(SIDED).toUpperCase(Locale.ROOT)))
                .withSeed(study.whole(RunKeys.SEED))
                .withConfidence(study.number(CONFIDENCE))
                .withResamples((int) study.whole(RESAMPLES));
    }

    public static List<Warning> unusedResamples(Study study) {
        return new UnusedKeys(study)
                .addIf(
                        List.of("wald", "likelihood", "corrected").contains(study.choice(INTERVALS)),
                        RESAMPLES,
                        "Only bootstrap and calibrated bounds refit.")
                .warnings();
    }

    public static List<Warning> unusedGoodness(Study study) {
        return new UnusedKeys(study)
                .add(GOODNESS, "Only 'perdure fit' tests a fit against its data.")
                .warnings();
    }

    /** For an analysis of the product as it is. */
    public static List<Warning> unusedWithout(Study study) {
        return new UnusedKeys(study)
                .add(WITHOUT, "This is of the product with all its causes; 'perdure fit' answers without some.")
                .warnings();
    }

    /** Where nothing is asked and the use condition is known, the usual lives are. */
    public static Questions questions(Study study) {
        boolean unasked = !study.has(QUANTILES)
                && !study.has(TIMES)
                && !study.has(TARGET_LIFE)
                && (study.has(USE) || ModelKeys.stresses(study).isEmpty());
        Questions questions = Questions.at(use(study))
                .withBounds(bounds(study))
                .withQuantiles(
                        unasked
                                ? ObservationHandlers.ofLayout(study.root()
                                                .get("data")
                                                .get("layout")
                                                .text(""))
                                        .usualShares()
                                : shares(study))
                .withTimes(study.get(TIMES).numbers())
                .withAge(study.number(AGE))
                .withoutCauses(study.get(WITHOUT).texts());
        questions = study.has(RepairKeys.TARGET_MTBF)
                ? questions.withTargetMtbf(study.number(RepairKeys.TARGET_MTBF))
                : questions;
        return study.has(TARGET_LIFE) ? questions.withTargetLife(study.number(TARGET_LIFE)) : questions;
    }

    /** The same, with any choice of bounds made for a fit. */
    public static Questions questions(Study study, Fit fit) {
        Questions asked = questions(study);
        return asked.withBounds(fit.choose(asked.bounds()));
    }

    /** For a result's JSON; nothing for a new unit. */
    public static Map<String, Object> ageAsKey(double age) {
        return age > 0 ? Map.of(AGE.name(), age) : Map.of();
    }

    /** The shares that the study itself asks about. */
    public static double[] shares(Study study) {
        return study.get(QUANTILES).items().stream()
                .mapToDouble(QuestionKeys::share)
                .toArray();
    }

    private static double share(Value node) {
        double percent =
                node.text().matches("[BbLl][\\d.]+") ? Numbers.parse(node.text().substring(1) + "%", '.') : Double.NaN;
        return Double.isNaN(percent) ? node.number() : percent;
    }
}
