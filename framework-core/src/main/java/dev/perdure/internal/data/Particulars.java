package dev.perdure.internal.data;

import dev.perdure.study.Gauge;
import dev.perdure.study.Profile;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What holds of a data set as a whole.
 *
 * @param profiles those that its rows may name
 * @param gauge how its wear was read
 * @param origins each unit's reading at time 0, or where it is taken to start
 * @param readings the same data with a row for each reading, whose change is the reading itself; null if it is so already, or of lives
 * @param systems for a log of repairs, the names of its systems; otherwise none
 * @param isGrouped whether such a log counts repairs by interval, and so has no times of them
 */
public record Particulars(
        Map<String, Profile> profiles,
        Gauge gauge,
        List<Double> origins,
        @Nullable Supplier<Rows> readings,
        List<String> systems,
        boolean isGrouped) {}
