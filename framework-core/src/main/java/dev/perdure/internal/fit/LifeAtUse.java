package dev.perdure.internal.fit;

import dev.perdure.api.LifeModel;
import dev.perdure.fit.Questions;
import dev.perdure.internal.bounds.Quantity;
import dev.perdure.internal.law.Law;
import dev.perdure.internal.law.ResidualLife;
import dev.perdure.internal.quantity.LifeQuantities;
import dev.perdure.internal.regression.LinearPredictor;

/** The life that questions are about: at their use condition, and from their age. */
public record LifeAtUse(LifeModel model, LinearPredictor use, Estimation fit) {
    public static LifeAtUse of(Estimation fit, Questions questions) {
        return new LifeAtUse(
                ResidualLife.of(fit.regression().model(), questions.age()),
                fit.regression().place(questions.use(), "use"),
                fit);
    }

    public Law law(double[] coefficients) {
        return use.law(model, coefficients);
    }

    public Law fitted() {
        return law(fit.estimates().coefficients);
    }

    public Quantity quantile(double p) {
        return LifeQuantities.quantile(model, use, p);
    }

    public Quantity logQuantile(double p) {
        return LifeQuantities.logQuantile(model, use, p);
    }

    public Quantity failedBy(double time) {
        return LifeQuantities.probability(model, use, time, true);
    }
}
