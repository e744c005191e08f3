package dev.perdure.app.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.perdure.workbench.Workbench;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Scripts depend on released flags. Each is listed once, under a command that has it. */
class FlagNamesTest {
    @ParameterizedTest
    @CsvSource({
        "describe, --by=by --confidence=confidence --sided=sided --layout=data.layout --time=data.time",
        "describe, --from=data.from --to=data.to --start-date=data.startDate --end-date=data.endDate",
        "describe, --status=data.status --count=data.count --failures=data.failures",
        "describe, --survivors=data.survivors --tested=data.tested --cause=data.cause --unit=data.unit",
        "describe, --value=data.value --entry=data.entry --limit=data.limit --age=data.age",
        "describe, --site=data.site --profile=data.profile --censored=data.censored --failed=data.failed",
        "describe, --left=data.left --direction=data.direction --initial=data.initial",
        "describe, --warranty=forecast.warranty --as-of=data.asOf --date-order=data.dateOrder",
        "describe, --date-unit=data.dateUnit --sheet=data.sheet --encoding=data.encoding",
        "describe, --delimiter=data.delimiter --decimal=data.decimal --header=data.header",
        "describe, --skip-bad-rows=data.skipBadRows --time-unit=timeUnit --title=title --threads=threads",
        "fit, --model=model --stress=stresses --interaction=interactions --fixed=fixed",
        "fit, --threshold=threshold --failure-level=failureLevel --random-by=random.by",
        "fit, --random=random.affects --prior=priors --profiles=profiles --estimator=estimator",
        "fit, --use=use --quantile=quantiles --at-time=times --target-life=targetLife",
        "fit, --intervals=intervals --resamples=resamples --seed=seed",
        "compare, --models=models",
        "predict, --age=age",
        "forecast, --periods=forecast.periods --length=forecast.length --shipments=forecast.shipments",
        "forecast, --cost=forecast.cost",
        "demonstrate, --reliability=demonstrate.reliability --time=demonstrate.time",
        "demonstrate, --mean-life=demonstrate.meanLife --failures=demonstrate.failures",
        "demonstrate, --expected=demonstrate.expected --units=test.units --duration=test.duration",
        "demonstrate, --at=test.at",
        "plan, --inspections=test.inspections --levels=design.levels --criterion=criterion",
        "plan, --groups=test.groups --budget=test.budget --unit-cost=test.costs.unit",
        "plan, --time-cost=test.costs.time --rule=test.precision.rule --robust=design.robust",
        "simulate, --runs=simulation.runs --seed=simulation.seed --analyze=simulation.analyze",
        "simulate, --estimator=simulation.estimators --follow-up=simulation.followUp"
    })
    void aReleasedFlagStillSetsItsKey(String command, String flags) {
        List<String> offered = Workbench.analyses().stream()
                .filter(analysis -> analysis.name().equals(command))
                .flatMap(analysis -> analysis.keys().stream())
                .flatMap(key -> Flags.name(key).map(flag -> flag + "=" + key.name()).stream())
                .toList();
        assertThat(offered).contains(flags.split(" "));
    }
}
