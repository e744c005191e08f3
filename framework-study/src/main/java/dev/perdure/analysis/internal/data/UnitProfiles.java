package dev.perdure.analysis.internal.data;

import dev.perdure.analysis.Study;
import dev.perdure.analysis.Value;
import dev.perdure.analysis.internal.table.Line;
import dev.perdure.analysis.internal.table.Names;
import dev.perdure.analysis.internal.table.Numbers;
import dev.perdure.analysis.internal.table.Table;
import dev.perdure.api.Notice;
import dev.perdure.study.Profile;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Which profile each row of the data was under. */
final class UnitProfiles {
    private final Profiles profiles;
    private final Cells cells;
    private final int column;
    private final Optional<Profile> ofAll;
    private final Set<String> used = new HashSet<>();

    UnitProfiles(Profiles profiles, Cells cells, Columns columns, Study study) {
        this.profiles = profiles;
        this.cells = cells;
        Value named = study.get(Role.PROFILE.key());
        if (!columns.isSettled(Role.PROFILE) && !profiles.all().isEmpty()) {
            guess(columns);
        }
        this.column = columns.get(Role.PROFILE);
        if (column != Columns.NONE || profiles.all().isEmpty() || named.text("").equals("none")) {
            this.ofAll = Optional.empty();
        } else {
            this.ofAll = named.isPresent() ? Optional.of(profiles.named(named)) : theOne(columns, study);
        }
        ofAll.ifPresent(profile -> cells.note("Every unit was under the profile " + profile + "."));
        if (column != Columns.NONE && profiles.all().isEmpty()) {
            throw named.notice("missing-key", "names a column of profiles, and the study has none.")
                    .about(Profiles.KEY.name())
                    .mend(profiles.mend(""))
                    .badInput();
        }
    }

    /** By its header, or else by holding the profiles' names. */
    private void guess(Columns columns) {
        Table table = cells.table();
        List<Integer> found = columns.free().stream()
                .filter(c -> Names.stem(table.label(c)).equals("profile"))
                .toList();
        found = !found.isEmpty()
                ? found
                : columns.free().stream()
                        .filter(c -> !table.sample(c).isEmpty()
                                && table.sample(c).stream()
                                        .allMatch(cell -> profiles.find(cell).isPresent())
                                && (Role.UNIT.isShownBy(table.label(c))
                                        || table.sample(c).stream().noneMatch(Numbers::isNumber)))
                        .toList();
        if (found.size() == 1) {
            columns.set(Role.PROFILE, found.get(0));
        }
    }

    /** Profiles may be there for the use condition alone, beside data at constant stress. */
    private Optional<Profile> theOne(Columns columns, Study study) {
        Optional<Profile> atUse =
                study.root().get("use").get("profile").optional().map(profiles::named);
        boolean hasColumns = profiles.all().stream()
                .flatMap(profile -> profile.stresses().stream())
                .noneMatch(columns::lacks);
        if (atUse.isPresent() && hasColumns) {
            return Optional.empty();
        }
        List<Profile> others = profiles.all().stream()
                .filter(profile -> profiles.all().size() == 1 || !atUse.equals(Optional.of(profile)))
                .toList();
        if (others.size() == 1 && !hasColumns) {
            return Optional.of(others.get(0));
        }
        throw Notice.of(
                        "missing-column",
                        hasColumns
                                ? cells.table().name()
                                        + " has stresses of its own, and does not say which units were under a profile."
                                : "No column of " + cells.table().name() + " is known to name each unit's profile.")
                .mend(
                        "Name that column with ",
                        Role.PROFILE.setting(),
                        ". If all units were under one, give ",
                        Role.PROFILE.setting(others.get(0).name()),
                        hasColumns ? List.of("; if none was, ", Role.PROFILE.setting("none"), ".") : ".")
                .badInput();
    }

    /** A blank cell is a unit at the constant stress of its own columns. */
    Optional<Profile> of(Line line) {
        if (column == Columns.NONE || line.isBlank(column)) {
            return ofAll;
        }
        String name = line.text(column);
        Profile found = profiles.find(name)
                .orElseThrow(() -> cells.bad(line, column, "is no profile of the study.", profiles.mend(name))
                        .ofARealUnit());
        used.add(found.name());
        return Optional.of(found);
    }

    boolean isAny() {
        return column != Columns.NONE || ofAll.isPresent();
    }

    /** In a table, a slip in one row's name takes that step out of its profile and makes another of it. */
    void warnOfUnused(Study study) {
        study.root()
                .get("use")
                .get("profile")
                .optional()
                .flatMap(name -> profiles.find(name.text()))
                .ifPresent(profile -> used.add(profile.name()));
        List<String> unused = profiles.all().stream()
                .map(Profile::name)
                .filter(name -> !used.contains(name))
                .toList();
        if (column != Columns.NONE && !study.get(Profiles.KEY).isMap() && !unused.isEmpty()) {
            cells.warn(Notice.of(
                            "unused-profile",
                            "No unit was under "
                                    + (unused.size() == 1
                                            ? "the profile '"
                                            : unused.size() + " of the profiles, such as '")
                                    + unused.get(0) + "'.")
                    .about(Profiles.KEY.name())
                    .mend("If that is a slip in a name, another profile lacks a step."));
        }
    }
}
