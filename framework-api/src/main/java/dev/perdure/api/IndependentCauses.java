package dev.perdure.api;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Causes of failure that act independently, each by a law of its own: S = Π S_j. A law's parameters are named with its cause in brackets.
 *
 * @since 1.2
 */
public final class IndependentCauses implements CompetingModel {
    private final Map<String, LifeModel> laws;
    private final LifeModel usual;
    private final List<CauseLaw> all;

    /** The causes that end life: all of them, or one alone. */
    private final List<CauseLaw> acting;

    private final List<Parameter> parameters;
    private final List<Covariate> covariates;

    private IndependentCauses(
            Map<String, LifeModel> laws,
            LifeModel usual,
            List<CauseLaw> all,
            List<CauseLaw> acting,
            List<Covariate> covariates) {
        this.laws = laws;
        this.usual = usual;
        this.all = all;
        this.acting = acting;
        this.covariates = covariates;
        this.parameters =
                all.stream().flatMap(cause -> cause.labelled().stream()).toList();
    }

    /**
     * With these laws by the names of their causes, and the usual one for any other cause.
     *
     * @throws InputException for a law that is no plain distribution of life
     */
    public static IndependentCauses of(Map<String, LifeModel> laws, LifeModel usual) {
        laws.forEach((cause, law) -> {
            if (law instanceof DegradationModel
                    || law instanceof PathModel
                    || law instanceof CompetingModel
                    || !law.sites().isEmpty()) {
                throw Notice.of(
                                "unsuited-model",
                                "The law of the cause '" + cause + "' is a model of wear, of causes or of sites.")
                        .about("model")
                        .mend("Choose a distribution of life; 'perdure models' lists them.")
                        .badInput();
            }
        });
        return bound(new LinkedHashMap<>(laws), usual, List.copyOf(laws.keySet()));
    }

    private static IndependentCauses bound(Map<String, LifeModel> laws, LifeModel usual, List<String> causes) {
        List<CauseLaw> all = new ArrayList<>();
        Map<String, Covariate> read = new LinkedHashMap<>();
        int first = 0;
        for (String cause : causes.isEmpty() ? List.of("") : causes) {
            LifeModel law = laws.getOrDefault(cause, usual);
            law.covariates().forEach(covariate -> read.putIfAbsent(covariate.name(), covariate));
            List<Integer> columns = law.covariates().stream()
                    .map(covariate -> List.copyOf(read.keySet()).indexOf(covariate.name()))
                    .toList();
            all.add(new CauseLaw(causes.isEmpty() ? "" : "[" + cause + "]", law, law.parameters(), first, columns));
            first += law.parameters().size();
        }
        return new IndependentCauses(laws, usual, all, all, List.copyOf(read.values()));
    }

    /**
     * {@inheritDoc}
     *
     * @throws InputException where a law is for a cause that is not among them
     */
    @Override
    public CompetingModel withCauses(List<String> causes) {
        Map<String, LifeModel> named = new LinkedHashMap<>();
        laws.forEach((written, law) -> named.put(
                Stream.concat(
                                causes.stream().filter(written::equals),
                                causes.stream().filter(written::equalsIgnoreCase))
                        .findFirst()
                        .orElseThrow(() -> Notice.of(
                                        "unknown-name",
                                        "There is a law for the cause '" + written + "', and no such cause.")
                                .about("model")
                                .mend(
                                        causes.isEmpty()
                                                ? List.of(
                                                        "Name the column of the causes with ",
                                                        Setting.of("data.cause"),
                                                        ".")
                                                : "Choose from: " + String.join(", ", causes) + ".")
                                .badInput()),
                law));
        return bound(named, usual, causes);
    }

    @Override
    public LifeModel alone(int cause) {
        return new IndependentCauses(laws, usual, all, List.of(all.get(cause)), covariates);
    }

    @Override
    public List<Parameter> parameters() {
        return parameters;
    }

    @Override
    public List<Covariate> covariates() {
        return covariates;
    }

    /** No two causes share a parameter, so each writes its own derivatives. */
    private void write(int failedBy, double time, Point at, Derivatives out) {
        out.set(0);
        double value = 0;
        for (CauseLaw cause : acting) {
            value += cause.write(cause.first() == failedBy, time, at, out);
        }
        if (value == Double.NEGATIVE_INFINITY) {
            out.set(value);
        }
        out.set(value, out.first(0), out.second(0, 0));
    }

    @Override
    public void logSurvival(double time, Point at, Derivatives out) {
        write(-1, time, at, out);
    }

    @Override
    public void logCauseDensity(int cause, double time, Point at, Derivatives out) {
        write(all.get(cause).first(), time, at, out);
    }

    /** The derivatives of the logarithm of a sum are moments under its parts' shares. */
    @Override
    public void logDensity(double time, Point at, Derivatives out) {
        write(acting.get(0).first(), time, at, out);
        for (CauseLaw cause : acting.subList(1, acting.size())) {
            Derivatives next = new Derivatives(parameters.size());
            write(cause.first(), time, at, next);
            if (next.value() != Double.NEGATIVE_INFINITY) {
                addTo(out, next);
            }
        }
    }

    private void addTo(Derivatives sum, Derivatives next) {
        double gap = next.value() - sum.value();
        double share = Link.LOGIT.invert(gap);
        double rest = Link.LOGIT.invert(-gap);
        double value = Math.max(sum.value(), next.value()) + Math.log1p(Math.exp(-Math.abs(gap)));
        for (int i = 0; i < parameters.size(); i++) {
            for (int j = 0; j <= i; j++) {
                double between = (next.first(i) - sum.first(i)) * (next.first(j) - sum.first(j));
                sum.setSecond(i, j, rest * sum.second(i, j) + share * next.second(i, j) + share * rest * between);
            }
        }
        for (int i = 0; i < parameters.size(); i++) {
            sum.setFirst(i, rest * sum.first(i) + share * next.first(i));
        }
        sum.set(value, sum.first(0), sum.second(0, 0));
    }

    /** Each of n causes has an nth of the failure rate. */
    private record Share(Guess whole, int causes) implements Guess {
        @Override
        public double life() {
            return whole.life() * Math.pow(causes, whole.spread());
        }

        @Override
        public double spread() {
            return whole.spread();
        }

        @Override
        public double share() {
            return whole.share();
        }

        @Override
        public double firstFailure() {
            return whole.firstFailure();
        }

        @Override
        public long failures() {
            return whole.failures();
        }

        @Override
        public double drift() {
            return whole.drift();
        }

        @Override
        public double variance() {
            return whole.variance();
        }

        @Override
        public Trend trend(Covariate covariate) {
            return whole.trend(covariate);
        }
    }

    @Override
    public double[] start(Guess guess) {
        return all.stream()
                .flatMapToDouble(cause -> Arrays.stream(cause.law().start(new Share(guess, all.size()))))
                .toArray();
    }

    @Override
    public List<double[]> otherStarts(Guess guess) {
        double[] first = start(guess);
        return all.stream()
                .flatMap(cause -> cause.law().otherStarts(new Share(guess, all.size())).stream()
                        .map(own -> cause.placed(own, first)))
                .toList();
    }

    private OptionalDouble ofOne(Point at, BiFunction<LifeModel, Point, OptionalDouble> value) {
        return acting.size() == 1 && !acting.get(0).law().plainTime()
                ? value.apply(acting.get(0).law(), acting.get(0).at(at))
                : OptionalDouble.empty();
    }

    @Override
    public OptionalDouble quantile(double p, Point at) {
        return ofOne(at, (law, own) -> law.quantile(p, own));
    }

    @Override
    public OptionalDouble mean(Point at) {
        return ofOne(at, LifeModel::mean);
    }

    @Override
    public OptionalDouble neverFailing(Point at) {
        double share = 1;
        for (CauseLaw cause : acting) {
            share *= cause.law().neverFailing(cause.at(at)).orElse(Double.NaN);
        }
        return Double.isNaN(share) ? OptionalDouble.empty() : OptionalDouble.of(share);
    }

    @Override
    public double supportStart(Point at) {
        return acting.stream()
                .mapToDouble(cause -> cause.law().supportStart(cause.at(at)))
                .min()
                .orElseThrow();
    }

    @Override
    public List<Derived> derived() {
        return acting.stream()
                .flatMap(cause -> cause.law().derived().stream()
                        .map(own -> new Derived(
                                own.name() + cause.label(),
                                own.link(),
                                at -> own.value().applyAsDouble(cause.at(at)))))
                .toList();
    }

    @Override
    public boolean hasSpikes() {
        return all.stream().anyMatch(cause -> cause.law().hasSpikes());
    }

    @Override
    public Optional<Notice> spike(Point at, Guess guess) {
        return all.stream()
                .flatMap(cause -> cause.law().spike(cause.at(at), guess).stream())
                .findFirst();
    }

    @Override
    public Optional<UnaryOperator<double[]>> relabelling(Point at) {
        return all.stream().flatMap(cause -> cause.relabelling(at).stream()).findFirst();
    }
}
