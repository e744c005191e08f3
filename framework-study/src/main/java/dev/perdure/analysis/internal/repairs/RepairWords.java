package dev.perdure.analysis.internal.repairs;

import dev.perdure.analysis.internal.observation.AnsweredFit;
import dev.perdure.analysis.internal.observation.FitWords;
import dev.perdure.analysis.internal.observation.Headline;
import dev.perdure.analysis.internal.output.Page;
import dev.perdure.analysis.internal.output.Phrases;
import dev.perdure.analysis.internal.output.Tree;
import dev.perdure.api.LifeModel;
import dev.perdure.data.Observations;
import dev.perdure.fit.Answers;
import dev.perdure.fit.Estimate;
import dev.perdure.internal.shared.StoredFit;
import dev.perdure.internal.shared.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** What a fit says of repairs, in an engineer's words and as JSON keys. */
final class RepairWords extends FitWords {
    /** Growth that is to go on for so many times as long as it was seen to is a hope. */
    private static final double FAR = 5;

    /** Marks the saved fits in which a law on plain time counts repairs from age 0. */
    static final String FROM_ZERO = "repairsFromAgeZero";

    /** Empty without a use condition. */
    private final Optional<Answers.Repairs> atUse;

    RepairWords(AnsweredFit answered) {
        super(answered);
        this.atUse = answered.answers().repairs();
    }

    static String counts(Observations.Counts counts) {
        return Words.count(counts.units(), "system") + ", " + Words.count(counts.failures(), "repair");
    }

    @Override
    public String counts(LifeModel model) {
        return counts(answered.fit().data());
    }

    @Override
    public Map<String, Object> countKeys() {
        Observations.Counts counts = answered.fit().data();
        return Tree.map(
                "units",
                counts.units(),
                "exact",
                counts.exact(),
                "rightCensored",
                counts.rightCensored(),
                "leftCensored",
                counts.leftCensored(),
                "intervalCensored",
                counts.intervalCensored(),
                "repairs",
                counts.failures());
    }

    @Override
    public Optional<Headline> headline() {
        return atUse.map(repairs -> new Headline(
                verdict(repairs, answered.fit().data().units()),
                "Today, at an age of " + answered.time(repairs.today().time())
                        + Phrases.at(answered.questions().use()) + ", the mean time between failures",
                repairs.today().timeBetweenFailures(),
                answered::time));
    }

    @Override
    public String answersAtUse() {
        return "repairs";
    }

    @Override
    public String lifeTitle() {
        return "Time to the next repair";
    }

    @Override
    public Optional<Estimate> first() {
        return atUse.map(repairs -> repairs.today().timeBetweenFailures());
    }

    @Override
    public boolean firstIsTime() {
        return true;
    }

    @Override
    public String firstColumn() {
        return Phrases.titled("time between failures today", answered.unit());
    }

    @Override
    public String firstAxis() {
        return Phrases.capital(firstColumn());
    }

    @Override
    public void addAnswers(Page page) {
        atUse.ifPresent(repairs -> addTo(page, repairs, answered.where(), answered.unit()));
    }

    @Override
    public Map<String, Object> answerKeys() {
        return atUse.map(RepairWords::json).orElse(Map.of());
    }

    @Override
    public Map<String, Object> savedKeys(StoredFit stored) {
        return Tree.map("repairsWatchedTo", stored.watchedTo(), FROM_ZERO, true);
    }

    private static Map<String, Object> json(Answers.Repairs repairs) {
        return Tree.map(
                "expectedRepairs",
                atTimes(repairs, Answers.RepairsBy::expected),
                "repairRates",
                atTimes(repairs, Answers.RepairsBy::rate),
                "timesBetweenFailures",
                atTimes(repairs, Answers.RepairsBy::timeBetweenFailures),
                "today",
                repairs.today(),
                "trend",
                repairs.trend(),
                "growthRate",
                repairs.growthRate(),
                "verdict",
                repairs.verdict(),
                "reachesTarget",
                repairs.target());
    }

    private static List<Answers.Probability> atTimes(
            Answers.Repairs repairs, Function<Answers.RepairsBy, Estimate> value) {
        return repairs.atTimes().stream()
                .map(each -> new Answers.Probability(each.time(), value.apply(each)))
                .toList();
    }

    /** With the space after it; empty without an estimate. */
    private static String verdict(Answers.Repairs repairs, long systems) {
        String subject = systems == 1 ? "The system is " : "The systems are ";
        return switch (repairs.verdict()) {
            case WORSE -> subject + "getting worse: repairs come ever sooner. ";
            case BETTER -> subject + "getting better: repairs come ever later. ";
            case UNCLEAR ->
                "The data does not show that " + subject.toLowerCase(Locale.ROOT) + "getting better or worse. ";
            case CONSTANT -> "This fit takes the rate of repairs to be constant. ";
            case UNKNOWN ->
                Double.isNaN(repairs.trend().estimate())
                        ? ""
                        : "This fit cannot say whether the rate of repairs changes. ";
        };
    }

    @Override
    public Optional<Headline> sequel() {
        return atUse.flatMap(repairs -> repairs.target().map(target -> target(target, repairs)));
    }

    private Headline target(Answers.Target target, Answers.Repairs repairs) {
        double age = target.value().estimate();
        double today = repairs.today().time();
        String goal = "the target of " + answered.time(target.mtbf());
        String way = target.isFalling() ? "falls to " : "reaches ";
        if (age == 0 || !Double.isFinite(age)) {
            return new Headline(
                    "By this fit it " + (age == 0 ? "always met " : "never " + way) + goal + ".",
                    "",
                    target.value(),
                    answered::time);
        }
        if (age <= today) {
            return new Headline(
                    target.isFalling() ? "By this fit it is below its target, and falling. " : "",
                    "The age at which it " + (target.isFalling() ? "fell to " : "reached ") + goal,
                    target.value(),
                    answered::time);
        }
        boolean isShown = repairs.verdict() == (target.isFalling() ? Answers.Verdict.WORSE : Answers.Verdict.BETTER);
        return new Headline(
                isShown ? "" : "It may never get to its target. ",
                "If the fitted trend goes on" + (age > FAR * today ? " far beyond the data" : "")
                        + ", the age at which it " + way + goal,
                target.value(),
                answered::time);
    }

    private static void addTo(Page page, Answers.Repairs repairs, String where, String unit) {
        repairs.growthRate()
                .ifPresent(
                        rate -> page.text(
                                "This is the Crow-AMSAA (power-law) process. Its growth rate is above 0 where reliability grows."));
        List<List<String>> rows = new ArrayList<>();
        for (Answers.RepairsBy each : repairs.atTimes().isEmpty() ? List.of(repairs.today()) : repairs.atTimes()) {
            String time = Phrases.withUnit(each.time(), unit);
            rows.add(Phrases.row("Repairs by " + time, each.expected()));
            rows.add(Phrases.row("Their rate at " + time, each.rate()));
            rows.add(Phrases.row("Time between failures at " + time, each.timeBetweenFailures()));
        }
        repairs.growthRate()
                .ifPresentOrElse(
                        rate -> rows.add(Phrases.row("Growth rate", rate)),
                        () -> rows.add(Phrases.row("Today's rate over the mean so far", repairs.trend())));
        repairs.target()
                .filter(target -> target.value().estimate() > 0)
                .ifPresent(target -> rows.add(
                        Phrases.row("Age at an MTBF of " + Phrases.withUnit(target.mtbf(), unit), target.value())));
        page.table(Phrases.header("One system" + where), rows);
    }
}
