package dev.perdure.bench.answers;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Coefficients on the link scale, under the names that results give them. */
record Coefficients(Map<String, Double> values) {
    static double arrhenius(double celsius) {
        return 1 / (8.617333262e-5 * (celsius + 273.15));
    }

    /** NaN if there is none. */
    double get(String name) {
        return values.getOrDefault(name, Double.NaN);
    }

    double linked(String parameter, Schedule.Step at) {
        return get(parameter + ":intercept")
                + values.getOrDefault(parameter + ":celsius", 0.0) * arrhenius(at.celsius())
                + values.getOrDefault(parameter + ":volts", 0.0) * Math.log(at.volts());
    }

    /** A parameter with a log link that no stress moves. */
    double positive(String parameter, double ifAbsent) {
        Double linked = values.get(parameter + ":intercept");
        return linked == null ? ifAbsent : Math.exp(linked);
    }

    double positive(String parameter) {
        return positive(parameter, Double.NaN);
    }

    Coefficients plus(List<String> names, double[] shift, double times) {
        Map<String, Double> moved = new HashMap<>(values);
        for (int i = 0; i < shift.length; i++) {
            moved.merge(names.get(i), times * shift[i], Double::sum);
        }
        return new Coefficients(moved);
    }
}
