package dev.perdure.app.internal.cli;

import dev.perdure.api.Notice;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** What a new plugin brings, and how its project's files differ for that. */
enum PluginKind {
    LIFE("Model", "LifeModel", "models", "ModelContract"),
    PATH("Path", "LifeModel", "models", "ModelContract"),
    PROCESS("Process", "LifeModel", "models", "ModelContract"),
    RELATION("Relation", "StressRelation", "relations", "RelationContract"),
    CRITERION("Criterion", "DesignCriterion", "criteria", "CriterionContract");

    /** Ends the name of the class that holds the formulas. */
    final String suffix;

    private final String point;
    private final String list;
    private final String contract;

    PluginKind(String suffix, String point, String list, String contract) {
        this.suffix = suffix;
        this.point = point;
        this.list = list;
        this.contract = contract;
    }

    static List<String> words() {
        return Arrays.stream(values()).map(PluginKind::word).toList();
    }

    static PluginKind named(String word) {
        if (!words().contains(word)) {
            throw Notice.of("bad-value", "--kind is '" + word + "'.")
                    .mend("Choose from: " + String.join(", ", words()) + ".")
                    .badInput();
        }
        return values()[words().indexOf(word)];
    }

    String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** For the templates of a plugin whose classes' names start so. */
    Map<String, Object> blanks(String type) {
        String instance = "new " + type + suffix + "()";
        Set<String> imports = new TreeSet<>(List.of("Extension", "Plugin", point));
        String creation = instance;
        if (this == PATH || this == PROCESS) {
            imports.add(this == PATH ? "WearPath" : "StationaryProcess");
            creation =
                    (this == PATH ? "WearPath.OPTIONS, " : "List.of(StationaryProcess.TIME), ") + instance + "::model";
        }
        return Map.of("point", point, "list", list, "contract", contract, "imports", imports, "creation", creation);
    }
}
