package dev.perdure.analysis.internal.data;

import dev.perdure.analysis.Study;
import dev.perdure.analysis.internal.table.Dates;
import dev.perdure.api.Location;
import dev.perdure.api.Notice;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;

/** Settles day and month from every date that a file has, and refuses to guess. */
public final class DateOrder {
    private final Set<Dates.Order> possible = new TreeSet<>(List.of(Dates.Order.values()));
    private final Map<String, Optional<LocalDateTime>> known = new HashMap<>();

    public DateOrder(Study study) {
        if (study.has(DataKeys.DATE_ORDER)) {
            possible.retainAll(
                    Set.of(Dates.Order.valueOf(study.choice(DataKeys.DATE_ORDER).toUpperCase(Locale.ROOT))));
        }
    }

    /** Rules out the orders under which this is no date. One that no remaining order explains is a bad cell, not evidence. */
    public void learn(String text) {
        Set<Dates.Order> allowed =
                possible.size() == 1 ? possible : Dates.readings(text).keySet();
        if (!Collections.disjoint(possible, allowed)) {
            possible.retainAll(allowed);
        }
    }

    public boolean isSettled() {
        return possible.size() == 1;
    }

    /** Empty if the text is no date in the file's order. */
    public Optional<LocalDateTime> read(String text, Supplier<Location> where) {
        return known.computeIfAbsent(text, key -> {
            Map<Dates.Order, LocalDateTime> readings = Dates.readings(text);
            List<LocalDateTime> dates = possible.stream()
                    .filter(readings::containsKey)
                    .map(readings::get)
                    .distinct()
                    .toList();
            if (dates.size() > 1) {
                throw Notice.of(
                                "ambiguous-date",
                                "'" + text + "' may be " + dates.get(0).toLocalDate() + " or "
                                        + dates.get(1).toLocalDate() + ", and no other date shows which.")
                        .at(where.get())
                        .mend("Give ", DataKeys.DATE_ORDER.setting("dmy"), ", mdy or ymd.")
                        .badInput();
            }
            return dates.stream().findFirst();
        });
    }
}
