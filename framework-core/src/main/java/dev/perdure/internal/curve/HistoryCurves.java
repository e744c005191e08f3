package dev.perdure.internal.curve;

import dev.perdure.curve.Curve;
import dev.perdure.curve.FitCurves;
import dev.perdure.internal.data.Rows;
import dev.perdure.internal.fit.FitView;
import dev.perdure.internal.regression.DesignMatrix;
import dev.perdure.internal.regression.Factor;
import dev.perdure.study.Profile;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The stresses of profiles against time, with the failures on them. */
public final class HistoryCurves {
    /** More steps, or more points, than these are one blot. */
    private static final int MOST_STEPS = 1000;

    private static final int MOST_POINTS = 2000;

    private HistoryCurves() {}

    static List<FitCurves.History> of(DesignMatrix design) {
        Rows rows = design.rows();
        Map<String, Double> ends = new LinkedHashMap<>();
        for (int row = 0; row < rows.size(); row++) {
            double time = rows.time(row);
            rows.profile(row).ifPresent(profile -> ends.merge(profile.name(), time, Math::max));
        }
        List<FitCurves.History> histories = new ArrayList<>();
        List<Factor> factors = design.regression().factors();
        for (int f = 0; f < factors.size(); f++) {
            String stress = factors.get(f).name();
            List<Profile> setting = ends.keySet().stream()
                    .map(rows.profiles()::get)
                    .filter(profile -> profile.stresses().contains(stress))
                    .toList();
            Map<String, Curve> lines = new LinkedHashMap<>();
            setting.stream()
                    .limit(FitView.MOST_GROUPS)
                    .forEach(profile ->
                            lines.put(profile.name(), line(profile, stress, ends.getOrDefault(profile.name(), 0.0))));
            if (!lines.isEmpty()) {
                histories.add(new FitCurves.History(
                        stress,
                        lines,
                        setting.size() - lines.size(),
                        points(design, f, true),
                        points(design, f, false)));
            }
        }
        return histories;
    }

    /** One of a profile's stresses up to a time; of a very long one, the first steps. */
    public static Curve line(Profile profile, String stress, double end) {
        int index = profile.stresses().indexOf(stress);
        DoubleStream.Builder times = DoubleStream.builder();
        DoubleStream.Builder values = DoubleStream.builder();
        double start = 0;
        for (int count = 0; start < end && count < MOST_STEPS; count++) {
            boolean holds = count >= profile.steps() && !profile.repeats();
            int step = holds ? profile.steps() - 1 : count % profile.steps();
            double length = holds ? end : profile.length(step);
            times.add(start).add(Math.min(end, start + length));
            values.add(profile.value(step, index, holds ? 1 : 0))
                    .add(profile.value(step, index, holds ? 1 : (end - start) / length));
            start += length;
        }
        return Curve.of(times.build().toArray(), values.build().toArray());
    }

    private static Curve points(DesignMatrix design, int factor, boolean failed) {
        Rows rows = design.rows();
        int stride = 1 + rows.size() / MOST_POINTS;
        int[] shown = IntStream.range(0, rows.size())
                .filter(row -> row % stride == 0 && rows.isFailure(row) == failed)
                .toArray();
        return Curve.of(
                Arrays.stream(shown).mapToDouble(rows::time).toArray(),
                Arrays.stream(shown)
                        .mapToDouble(
                                row -> design.regression().conditions().at(design.codes(row), rows.time(row))[factor])
                        .toArray());
    }
}
