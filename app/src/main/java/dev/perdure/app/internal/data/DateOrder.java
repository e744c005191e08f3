package dev.perdure.app.internal.data;

import dev.perdure.api.InputException;
import dev.perdure.app.internal.study.Node;
import dev.perdure.app.internal.table.Dates;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;

/** Settles day and month from every date that a file has, and refuses to guess. */
final class DateOrder {
    private final Set<Dates.Order> possible = new TreeSet<>(List.of(Dates.Order.values()));
    private final Map<String, Optional<LocalDateTime>> known = new HashMap<>();

    DateOrder(Node data) {
        if (data.has("dateOrder")) {
            possible.retainAll(Set.of(data.get("dateOrder").choice(Dates.Order.YMD)));
        }
    }

    /** Rules out the orders under which this is no date. One that no remaining order explains is a bad cell, not evidence. */
    void learn(String text) {
        Set<Dates.Order> allowed =
                possible.size() == 1 ? possible : Dates.readings(text).keySet();
        if (!Collections.disjoint(possible, allowed)) {
            possible.retainAll(allowed);
        }
    }

    boolean isSettled() {
        return possible.size() == 1;
    }

    /** Empty if the text is no date in the file's order. */
    Optional<LocalDateTime> read(String text, Supplier<String> where) {
        return known.computeIfAbsent(text, key -> {
            Map<Dates.Order, LocalDateTime> readings = Dates.readings(text);
            List<LocalDateTime> dates = possible.stream()
                    .filter(readings::containsKey)
                    .map(readings::get)
                    .distinct()
                    .toList();
            if (dates.size() > 1) {
                throw new InputException(where.get() + ": '" + text + "' may be "
                        + dates.get(0).toLocalDate() + " or " + dates.get(1).toLocalDate()
                        + ", and no other date shows which. Give --date-order dmy, mdy or ymd.");
            }
            return dates.stream().findFirst();
        });
    }
}
