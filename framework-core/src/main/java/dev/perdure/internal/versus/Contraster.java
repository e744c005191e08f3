package dev.perdure.internal.versus;

import dev.perdure.api.InputException;
import dev.perdure.api.Notice;
import dev.perdure.api.Sample;
import dev.perdure.api.UndeterminedException;
import dev.perdure.fit.Answers;
import dev.perdure.fit.Questions;
import dev.perdure.fit.RatioTest;
import dev.perdure.internal.answer.Fitted;
import dev.perdure.internal.answer.Predictor;
import dev.perdure.internal.assembly.Assembly;
import dev.perdure.internal.assembly.Completion;
import dev.perdure.internal.assembly.Fitter;
import dev.perdure.internal.combination.Combinations;
import dev.perdure.internal.combination.Feature;
import dev.perdure.internal.data.RowParts;
import dev.perdure.internal.data.Rows;
import dev.perdure.internal.data.Variable;
import dev.perdure.internal.fit.Estimability;
import dev.perdure.internal.fit.Estimation;
import dev.perdure.internal.fit.FitPair;
import dev.perdure.internal.host.CorePlugin;
import dev.perdure.internal.numeric.Workers;
import dev.perdure.internal.redesign.CauseRemoval;
import dev.perdure.internal.regression.Regression;
import dev.perdure.internal.shared.text.Words;
import dev.perdure.plugin.Catalog;
import dev.perdure.study.Choice;
import dev.perdure.study.Model;
import dev.perdure.study.Warning;
import dev.perdure.versus.Contrasts;
import dev.perdure.versus.Rivals;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Fits each group alone, and holds it against the reference. */
public final class Contraster {
    /** More than this are no longer groups that anyone compares one by one. */
    private static final int MOST_GROUPS = 50;

    private final Catalog catalog;
    private final Workers workers;
    private final Model model;
    private final Choice estimator;
    private final Rows rows;
    private final Map<String, Estimation> fits = new LinkedHashMap<>();
    private final List<RuntimeException> refusals = new ArrayList<>();

    public Contraster(Catalog catalog, Workers workers, Model model, Choice estimator, Rows rows) {
        this.catalog = catalog;
        this.workers = workers;
        this.model = Completion.withReferences(catalog, model, Completion.valuesIn(rows));
        this.estimator = estimator;
        this.rows = rows;
    }

    public Contrasts run(Rivals rivals, Questions asked) {
        List<String> names = names(rivals);
        Questions questions = asked.quantiles().isEmpty() ? asked.withQuantiles(CorePlugin.USUAL_SHARE) : asked;
        // A fault of the study is no one group's.
        Regression whole = Assembly.regression(catalog, model, rows);
        Combinations.check(Feature.VERSUS, Set.of(rows.form()));
        whole.place(questions.use(), "use");
        questions.without().forEach(cause -> CauseRemoval.named(cause, whole.causes()));
        List<Contrasts.Group> groups = new ArrayList<>();
        for (String name : names) {
            groups.add(group(name, RowParts.of(rows, rivals.by(), Set.of(name)), questions));
            workers.report("Fitting groups", groups.size(), names.size());
        }
        if (fits.isEmpty()
                || (fits.size() == 1
                        && groups.stream().allMatch(group -> group.unfailed().isEmpty())
                        && refusals.get(0) instanceof InputException)) {
            throw refusals.get(0);
        }
        List<Warning> warnings = new ArrayList<>();
        String reference = reference(rivals, names, warnings);
        Questions chosen = questions.withBounds(FitPair.choose(List.copyOf(fits.values()), questions.bounds()));
        List<Contrasts.Pair> pairs = new ArrayList<>();
        for (String name :
                fits.keySet().stream().filter(each -> !each.equals(reference)).toList()) {
            PairContrast contrast = new PairContrast(asked(name, questions), asked(reference, questions), chosen);
            pairs.add(contrast.find(name, reference, fits.size() - 1));
            warnings.addAll(contrast.warnings());
        }
        Rows fitted = RowParts.withGroupsApart(RowParts.of(rows, rivals.by(), fits.keySet()), rivals.by());
        List<RatioTest> tests = PooledTests.of(
                forCauses(fitted),
                rivals.by(),
                List.copyOf(fits.values()),
                pooled -> new Fitter(catalog, workers).fit(pooled, estimator, fitted));
        return new Contrasts(groups, tests, pairs, chosen.bounds(), warnings);
    }

    private Estimation asked(String name, Questions questions) {
        Estimation fit = Objects.requireNonNull(fits.get(name));
        return new CauseRemoval(fit, forCauses(questions, fit).without()).fit();
    }

    private List<String> names(Rivals rivals) {
        List<String> names = Optional.ofNullable(rows.variables().get(rivals.by()))
                .map(Variable::levels)
                .orElse(List.of());
        if (names.size() < 2 || names.size() > MOST_GROUPS) {
            throw Notice.of(
                            names.size() < 2 ? "bad-value" : "too-large",
                            "'" + rivals.by() + "' has " + Words.count(names.size(), "group")
                                    + ", and a comparison takes from 2 to " + MOST_GROUPS + ".")
                    .about("by")
                    .mend("Name the column that tells the designs or suppliers apart.")
                    .badInput();
        }
        rivals.reference().ifPresent(written -> named(written, names));
        return names;
    }

    private static String named(String written, List<String> names) {
        return Words.meant(written, names)
                .orElseThrow(() -> Notice.of("unknown-name", "'reference' names '" + written + "', which is no group.")
                        .about("reference")
                        .mend("Choose from: " + Words.list(names) + ".")
                        .badInput());
    }

    private String reference(Rivals rivals, List<String> names, List<Warning> warnings) {
        String first = fits.keySet().iterator().next();
        String wanted = rivals.reference().map(written -> named(written, names)).orElse(first);
        if (!fits.containsKey(wanted)) {
            warnings.add(Warning.of(Notice.of(
                            "key-unused",
                            "The reference '" + wanted + "' has no fit, so the groups are held against '" + first
                                    + "'.")
                    .about("reference")));
        }
        return fits.containsKey(wanted) ? wanted : first;
    }

    private boolean isAbsent(String cause, List<String> own) {
        return rows.causes().stream().anyMatch(cause::equalsIgnoreCase)
                && own.stream().noneMatch(cause::equalsIgnoreCase);
    }

    /** A group need not have every cause, and then has no use for what the study says of the others. */
    private Model forCauses(Rows part) {
        Choice choice = model.choice();
        for (List<String> path : catalog.modelsIn(choice).keySet()) {
            if (isAbsent(path.get(1), part.causes()) && choice.options().get(path.get(0)) instanceof Map<?, ?> laws) {
                Map<?, ?> kept = new LinkedHashMap<>(laws);
                kept.remove(path.get(1));
                choice = choice.with(path.get(0), kept);
            }
        }
        return model.withChoice(choice);
    }

    private Questions forCauses(Questions questions, Estimation fit) {
        return questions.withoutCauses(questions.without().stream()
                .filter(cause -> fit.regression().causes().isEmpty()
                        || !isAbsent(cause, fit.regression().causes()))
                .toList());
    }

    private Contrasts.Group group(String name, Rows part, Questions questions) {
        Notice refusal;
        try {
            Estimation fit = new Fitter(catalog, workers).fit(forCauses(part), estimator, part);
            if (!fit.hasEstimate()) {
                throw Estimability.noFailures(fit.regression(), part);
            }
            Answers answers = new Predictor(fit, forCauses(questions, fit)).answers();
            fits.put(name, fit);
            return new Contrasts.Group(
                    name,
                    fit.data(),
                    Optional.of(new Fitted(fit)),
                    Optional.of(answers),
                    Optional.empty(),
                    Optional.empty());
        } catch (InputException e) {
            refusals.add(0, e);
            refusal = e.notice();
        } catch (UndeterminedException e) {
            refusals.add(e);
            refusal = e.notice();
        }
        return new Contrasts.Group(
                name,
                part.counts(),
                Optional.empty(),
                Optional.empty(),
                Optional.of(refusal),
                unfailed(part, questions.bounds().confidence()));
    }

    /** The success-run bound, from the units that were watched from new to the last time. */
    private static Optional<Contrasts.Unfailed> unfailed(Rows part, double confidence) {
        long units = IntStream.range(0, part.size())
                .filter(row -> part.time(row) == part.lastTime()
                        && part.entry(row) == 0
                        && part.kind(row) == Sample.Kind.RIGHT)
                .mapToLong(part::count)
                .sum();
        return part.counts().failures() + part.counts().increments() > 0 || units == 0
                ? Optional.empty()
                : Optional.of(
                        new Contrasts.Unfailed(part.lastTime(), units, Math.pow(1 - confidence, 1.0 / (double) units)));
    }
}
