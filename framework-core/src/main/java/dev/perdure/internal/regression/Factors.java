package dev.perdure.internal.regression;

import dev.perdure.api.Covariate;
import dev.perdure.api.Notice;
import dev.perdure.api.Setting;
import dev.perdure.api.StressRelation;
import dev.perdure.internal.host.CorePlugin;
import dev.perdure.plugin.Catalog;
import dev.perdure.plugin.ExtensionPoint;
import dev.perdure.study.Model;
import dev.perdure.study.Stress;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A study's stresses with their relations built, and those of them that the model or a relation reads itself. */
final class Factors {
    final List<Factor> all = new ArrayList<>();

    /** In the order of the model's covariates. */
    final List<CovariateColumn> ofModel;

    private final Model study;
    private final List<List<CovariateColumn>> ofRelations = new ArrayList<>();

    Factors(Catalog catalog, Model study, List<Covariate> covariates, Function<String, List<String>> levels) {
        this.study = study;
        List<StressRelation> relations = study.stresses().stream()
                .map(stress -> catalog.create(ExtensionPoint.RELATION, stress.relation()))
                .toList();
        this.ofModel = columns(covariates, study.choice().name());
        for (int f = 0; f < relations.size(); f++) {
            ofRelations.add(columns(
                    relations.get(f).covariates(),
                    study.stresses().get(f).relation().name()));
        }
        for (StressRelation relation : relations) {
            Stress stress = study.stresses().get(all.size());
            checkName(stress);
            all.add(factor(stress, relation, levels));
        }
    }

    private void checkName(Stress stress) {
        if (stress.name().equals(Term.INTERCEPT.name())
                || all.stream().anyMatch(factor -> factor.name().equals(stress.name()))) {
            throw Notice.of("bad-stress", "The name '" + stress.name() + "' is taken.")
                    .about("stresses")
                    .mend("Give each stress a name of its own.")
                    .badInput();
        }
    }

    private List<CovariateColumn> columns(List<Covariate> covariates, String reader) {
        return covariates.stream()
                .map(covariate -> {
                    int place = IntStream.range(0, study.stresses().size())
                            .filter(f -> CovariateColumn.isNamed(
                                    covariate, study.stresses().get(f).name()))
                            .findFirst()
                            .orElseThrow();
                    return new CovariateColumn(
                            covariate, place, new Factor(study.stresses().get(place), covariate), "'" + reader + "'");
                })
                .toList();
    }

    /** A column that the model reads has a relation too only where the study says what that affects. So one study serves every model. */
    private Factor factor(Stress stress, StressRelation relation, Function<String, List<String>> levels) {
        boolean isDirect = CorePlugin.isDirect(relation);
        Optional<CovariateColumn> read = (isDirect ? read() : ofModel.stream())
                .filter(column -> column.place() == all.size())
                .findFirst();
        if (read.isPresent() && (isDirect || stress.affects().isEmpty())) {
            return read.get().scale();
        }
        if (isDirect) {
            throw Notice.of(
                            "bad-stress",
                            "'" + stress.name() + "' has no relation, and '"
                                    + study.choice().name() + "' does not read it itself.")
                    .mend("Give it one, such as ", Setting.of("stresses", stress.name(), "power"), ".")
                    .badInput();
        }
        boolean isCategory = relation.domain() == StressRelation.Domain.CATEGORY;
        if (isCategory && read().anyMatch(column -> column.place() == all.size())) {
            throw Notice.of(
                            "bad-stress",
                            "'" + stress.name() + "' is read as a number, so it cannot be a category too.")
                    .about("stresses")
                    .badInput();
        }
        return new Factor(stress, relation, isCategory ? levels.apply(stress.name()) : List.of());
    }

    /** By the model, and then by the relations. */
    Stream<CovariateColumn> read() {
        return Stream.concat(ofModel.stream(), ofRelations.stream().flatMap(List::stream));
    }

    RelationTerm term(int slope, int place) {
        return new RelationTerm(slope, place, all.get(place), ofRelations.get(place));
    }
}
