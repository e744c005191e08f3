package example;

import dev.perdure.api.DesignCriterion;
import dev.perdure.api.Extension;
import dev.perdure.api.LifeModel;
import dev.perdure.api.Option;
import dev.perdure.api.Plugin;
import java.util.List;

/** Brings one model and one criterion. */
public final class BirnbaumSaundersPlugin implements Plugin {
    @Override
    public String name() {
        return "fatigue";
    }

    @Override
    public int apiVersion() {
        return API_VERSION;
    }

    @Override
    public List<Extension<LifeModel>> models() {
        return List.of(Extension.of("birnbaum-saunders", "Fatigue life from a growing crack", new BirnbaumSaunders()));
    }

    @Override
    public List<Extension<DesignCriterion>> criteria() {
        return List.of(Extension.of(
                "both-tails",
                "The mean variance of an early and a late life quantile",
                List.of(Option.number("p", 0.1, "the share in each tail")),
                options -> new BothTails(options.number("p"))));
    }
}
