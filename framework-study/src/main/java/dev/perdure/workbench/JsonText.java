package dev.perdure.workbench;

import dev.perdure.analysis.internal.output.Json;
import dev.perdure.analysis.internal.output.Tree;

/** JSON for a front end, written as results are. */
public final class JsonText {
    private JsonText() {}

    /** Of maps, lists, public records, numbers and text. A number that is not finite becomes null. */
    public static String of(Object tree) {
        return Json.of(Tree.of(tree));
    }
}
