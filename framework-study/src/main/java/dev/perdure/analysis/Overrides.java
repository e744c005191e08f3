package dev.perdure.analysis;

import dev.perdure.analysis.internal.table.Names;
import dev.perdure.api.Location;
import dev.perdure.api.Notice;
import dev.perdure.study.Warning;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** Finds values that another takes the place of. What is laid over a study's file is meant to, and is no such case. */
final class Overrides {

    private final List<String> stresses;
    private final List<Warning> found = new ArrayList<>();

    private Overrides(List<String> stresses) {
        this.stresses = stresses;
    }

    /** About the value that counts. Both are as they were written. */
    static Notice notice(Value last, String first, String second) {
        return last.notice(
                        "given-twice",
                        "is given twice, as " + first + " and as " + second + ", and only the last counts.")
                .mend("Keep one.");
    }

    /** Where a key's value has two names for one stress or coefficient. */
    static List<Warning> ofNames(Key key, Value value, Value stresses) {
        Overrides search =
                new Overrides(stresses.isMap() ? List.copyOf(stresses.entries().keySet()) : List.of());
        key.field().ifPresent(field -> search.visit(field, value));
        return search.found;
    }

    private void visit(Field field, Value value) {
        if (field.kind() == Field.Kind.ROWS) {
            value.items().forEach(item -> visit(field.parts().get(0), item));
        } else if (value.isMap()) {
            switch (field.kind()) {
                case STRESSES -> compare(value, this::stress);
                case COEFFICIENTS -> compare(value, name -> name.replaceFirst(":intercept$", ""));
                case GROUP ->
                    field.parts().forEach(part -> visit(part, part.name().isEmpty() ? value : value.get(part.name())));
                case NAMES ->
                    value.entries()
                            .values()
                            .forEach(entry -> visit(field.parts().get(0), entry));
                default -> {}
            }
        }
    }

    private String stress(String written) {
        List<Integer> matches = Names.matches(written, stresses);
        return matches.size() == 1 ? stresses.get(matches.get(0)) : Names.stem(written);
    }

    private void compare(Value named, UnaryOperator<String> meaning) {
        Map<List<String>, String> seen = new HashMap<>();
        named.entries().forEach((name, value) -> {
            String source = value.place().map(Location::file).orElse("");
            String earlier = seen.put(List.of(source, meaning.apply(name)), name);
            if (earlier != null) {
                found.add(Warning.of(notice(value, "'" + earlier + "'", "'" + name + "'")));
            }
        });
    }
}
