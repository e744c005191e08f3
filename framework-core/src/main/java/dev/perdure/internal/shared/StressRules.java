package dev.perdure.internal.shared;

import dev.perdure.internal.regression.Factor;
import dev.perdure.plugin.Catalog;
import dev.perdure.plugin.ExtensionPoint;
import dev.perdure.study.Condition;
import dev.perdure.study.Stress;
import java.util.List;
import java.util.Optional;

/** What a stress's relation asks of its values, so that a reader can refuse a cell at its place. */
public final class StressRules {
    private final Factor factor;

    public StressRules(Catalog catalog, Stress stress) {
        this.factor = new Factor(stress, catalog.create(ExtensionPoint.RELATION, stress.relation()), List.of());
    }

    public String name() {
        return factor.name();
    }

    public boolean isCategory() {
        return factor.isCategory();
    }

    /** The unit that the study or the name gives. */
    public Optional<Stress.Unit> unit() {
        return factor.unit();
    }

    public boolean allows(double value) {
        return Double.isFinite(factor.term(value));
    }

    /** Why a value is impossible, as a sentence. */
    public String requirement() {
        return factor.requirement();
    }

    /** The unit that a header shows, where it matters to the relation. */
    public Optional<Stress.Unit> unitIn(String header) {
        return factor.unitIn(header);
    }

    /** The condition with this numeric stress at a value. */
    public Condition addTo(Condition condition, double value) {
        return factor.addTo(condition, value);
    }
}
