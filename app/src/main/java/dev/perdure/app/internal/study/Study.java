package dev.perdure.app.internal.study;

import dev.perdure.api.InputException;
import dev.perdure.api.Option;
import dev.perdure.app.internal.table.Names;
import dev.perdure.app.internal.table.Numbers;
import dev.perdure.fit.Bounds;
import dev.perdure.fit.Questions;
import dev.perdure.internal.host.Catalog;
import dev.perdure.internal.host.CorePlugin;
import dev.perdure.internal.host.ExtensionPoint;
import dev.perdure.internal.host.Offer;
import dev.perdure.internal.regression.Factor;
import dev.perdure.internal.shared.text.Words;
import dev.perdure.study.Choice;
import dev.perdure.study.Condition;
import dev.perdure.study.Model;
import dev.perdure.study.Stress;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A study with the flags laid over it, and its parts that every command shares. */
public final class Study {
    private static final Map<String, Stress.Unit> UNITS = Map.of(
            "c",
            Stress.Unit.CELSIUS,
            "celsius",
            Stress.Unit.CELSIUS,
            "k",
            Stress.Unit.KELVIN,
            "kelvin",
            Stress.Unit.KELVIN,
            "f",
            Stress.Unit.FAHRENHEIT,
            "fahrenheit",
            Stress.Unit.FAHRENHEIT,
            "percent",
            Stress.Unit.PERCENT,
            "",
            Stress.Unit.PERCENT);

    private final Node root;
    private final Path folder;
    private final Catalog catalog;

    /** Paths in the study are relative to the folder; those from flags, to the working directory. */
    public Study(Node root, Path folder, Catalog catalog) {
        Keys.check(root, "");
        this.root = root;
        this.folder = folder;
        this.catalog = catalog;
    }

    public Node root() {
        return root;
    }

    public Node get(String key) {
        return root.get(key);
    }

    public Catalog catalog() {
        return catalog;
    }

    public Study with(List<String> keys, Node value) {
        return new Study(root.with(keys, value), folder, catalog);
    }

    public Path path(Node node) {
        String text = node.text();
        if (text.chars().anyMatch(c -> c < ' ')) {
            throw node.fault(
                    "holds a control character: between double quotation marks, \\n and \\t are not part of a path. Use forward slashes.");
        }
        try {
            Path base = node.isFlag() ? Path.of("") : folder;
            Path asWritten = base.resolve(text);
            return Files.exists(asWritten) ? asWritten : base.resolve(text.replace('\\', '/'));
        } catch (InvalidPathException e) {
            throw node.fault("is no valid path: " + e.getReason() + ".");
        }
    }

    /** An extension written as a name or as {name: ..., option: ...}; it is built once, so that faults show here. */
    public <T> Choice choice(ExtensionPoint<T> point, Node node) {
        return choice(point, node, "name", List.of());
    }

    private <T> Choice choice(ExtensionPoint<T> point, Node node, String nameKey, List<String> otherKeys) {
        Node name = node.isMap() ? node.get(nameKey) : node;
        if (!name.isPresent() && node.isMap()) {
            node.entries()
                    .forEach(
                            (key, value) -> Words.nearest(key, List.of(nameKey)).ifPresent(meant -> {
                                throw value.fault("is no known key. Did you mean '" + meant + "'?");
                            }));
        }
        Offer<T> offer = name.locating(() ->
                catalog.find(point, name.need("Name the " + point.noun() + ".").text()));
        List<String> keys = new ArrayList<>(List.of(nameKey));
        keys.addAll(otherKeys);
        Choice choice = Choice.of(name.text());
        for (Option option : node.isMap() ? offer.extension().options() : List.<Option>of()) {
            keys.add(option.name());
            Node value = node.get(option.name());
            if (value.isPresent()) {
                choice = choice.with(
                        option.name(),
                        option.type() == Option.Type.NUMBER
                                ? (Object) value.number()
                                : option.type() == Option.Type.NUMBERS
                                        ? numbers(value.allow(option.words()))
                                        : value.text());
            }
        }
        if (node.isMap()) {
            node.allow(keys);
        }
        Choice chosen = choice;
        node.locating(() -> offer.create(chosen));
        return chosen;
    }

    public static Map<String, Double> numbers(Node node) {
        Map<String, Double> numbers = new LinkedHashMap<>();
        node.entries().forEach((key, value) -> numbers.put(key, value.number()));
        return numbers;
    }

    public Model model() {
        List<String> names = catalog.offers(ExtensionPoint.MODEL).stream()
                .map(offer -> catalog.nameOf(ExtensionPoint.MODEL, offer))
                .toList();
        return model(choice(
                ExtensionPoint.MODEL,
                get("model")
                        .need("Give --model NAME, one of: " + Words.list(names) + ". 'perdure compare' ranks them.")));
    }

    /** A model with the study's stresses, fixed values and threshold. */
    public Model model(Choice choice) {
        Model model = Model.of(choice);
        for (Stress stress : stresses()) {
            model = model.withStress(stress);
        }
        for (Map.Entry<String, Double> fixed : numbers(get("fixed")).entrySet()) {
            model = model.withFixed(fixed.getKey(), fixed.getValue());
        }
        return root.has("threshold") ? model.withThreshold(get("threshold").number()) : model;
    }

    public List<Stress> stresses() {
        List<Stress> stresses = new ArrayList<>();
        get("stresses").entries().forEach((name, node) -> {
            Stress stress =
                    Stress.of(name, choice(ExtensionPoint.RELATION, node, "relation", List.of("affects", "unit")));
            if (node.isMap() && node.has("unit")) {
                Stress.Unit unit = UNITS.get(Names.key(node.get("unit").text()));
                if (unit == null) {
                    throw node.get("unit")
                            .fault("is '" + node.get("unit").text() + "'. Choose from: C, K, F, percent.");
                }
                stress = stress.in(unit);
            }
            stresses.add(node.isMap() ? stress.affecting(node.get("affects").texts()) : stress);
        });
        return stresses;
    }

    /** A stress as the engine sees it, before a category's levels are known. */
    public Factor factor(Stress stress) {
        return new Factor(stress, catalog.create(ExtensionPoint.RELATION, stress.relation()), List.of());
    }

    public Choice estimator() {
        return root.has("estimator")
                ? choice(ExtensionPoint.ESTIMATOR, get("estimator"))
                : Choice.of(CorePlugin.MAXIMUM_LIKELIHOOD);
    }

    /** The study's name for a stress that was written in another case or without its unit. */
    public String stressName(String written) {
        List<String> names = List.copyOf(get("stresses").entries().keySet());
        List<Integer> found = Names.matches(written, names);
        return found.size() == 1 ? names.get(found.get(0)) : written;
    }

    public boolean isNumeric(String stress) {
        return stresses().stream()
                .anyMatch(each -> each.name().equals(stress) && !factor(each).isCategory());
    }

    public Condition condition(Node node) {
        Condition condition = Condition.NONE;
        for (Map.Entry<String, Node> entry : node.entries().entrySet()) {
            String name = stressName(entry.getKey());
            condition = isNumeric(name)
                    ? condition.and(name, entry.getValue().number())
                    : condition.and(name, entry.getValue().text());
        }
        return condition;
    }

    public long seed() {
        return root.has("seed") ? seed(get("seed")) : 1;
    }

    public static long seed(Node node) {
        return node.whole(-999_999_999_999_999L, 999_999_999_999_999L);
    }

    public int threads() {
        return root.has("threads")
                ? (int) get("threads").whole(1, 1024)
                : Runtime.getRuntime().availableProcessors();
    }

    public Bounds bounds() {
        Bounds plain = Bounds.of(get("intervals").choice(Bounds.Method.WALD))
                .withSided(get("sided").choice(Bounds.Sided.TWO))
                .withSeed(seed());
        Bounds level = get("confidence")
                .locating(() -> plain.withConfidence(get("confidence").number(plain.confidence())));
        return root.has("resamples")
                ? get("resamples")
                        .locating(
                                () -> level.withResamples((int) get("resamples").whole(100, 1_000_000)))
                : level;
    }

    /** Where nothing is asked and the use condition is known, the B10 life and the median are. */
    public Questions questions() {
        Questions plain = Questions.at(condition(get("use"))).withBounds(bounds());
        boolean unasked = !root.has("quantiles")
                && !root.has("times")
                && (root.has("use") || stresses().isEmpty());
        double[] shares = unasked
                ? new double[] {0.1, 0.5}
                : get("quantiles").items().stream().mapToDouble(Study::share).toArray();
        Questions lives = get("quantiles").locating(() -> plain.withQuantiles(shares));
        Questions times =
                get("times").locating(() -> lives.withTimes(get("times").numbers()));
        return get("age").locating(() -> times.withAge(get("age").number(0)));
    }

    private static double share(Node node) {
        double percent =
                node.text().matches("[BbLl][\\d.]+") ? Numbers.parse(node.text().substring(1) + "%", '.') : Double.NaN;
        return Double.isNaN(percent) ? node.number() : percent;
    }

    /** Runs the engine, and gives a fault that quotes one of the study's keys that key's line. */
    public <T> T locating(Supplier<T> work) {
        try {
            return work.get();
        } catch (InputException e) {
            Matcher key = Pattern.compile("^'([A-Za-z.]+)' ").matcher(String.valueOf(e.getMessage()));
            Node node = key.find() ? root : Node.absent("", "");
            for (String part : node.isPresent()
                    ? key.group(1).replace("affects", "stresses").split("\\.", -1)
                    : new String[0]) {
                node = node.isMap() ? node.get(part) : node;
            }
            return node.locating(() -> {
                throw e;
            });
        }
    }
}
