package dev.perdure.analysis.internal.keys;

import dev.perdure.Perdure;
import dev.perdure.analysis.Key;
import dev.perdure.analysis.Study;
import java.util.List;
import java.util.Locale;

/** What every analysis takes. */
public final class RunKeys {
    public static final long LARGEST_SEED = 999_999_999_999_999L;

    public static final Key TITLE = Key.of("title", Key.Type.TEXT, "TEXT", "The heading of the summary and the report");
    public static final Key THREADS =
            Key.whole("threads", 1, 1024, "Threads to use; results do not depend on it (default: every core)");
    public static final Key SEED =
            Key.whole("seed", -LARGEST_SEED, LARGEST_SEED, "The random seed").withDefault("1");
    public static final Key TIME_UNIT = Key.of(
                    "timeUnit",
                    Key.Type.TEXT,
                    "NAME",
                    "What times count, such as hours, for the summary and plots; it converts nothing")
            .titled("Unit of time");
    public static final List<Key> ALL = List.of(TIME_UNIT, TITLE, THREADS);

    private RunKeys() {}

    public static Perdure engine(Study study) {
        return study.has(THREADS) ? study.engine().withThreads((int) study.whole(THREADS)) : study.engine();
    }

    /** What an analysis calls its result, after the study's own title if it has one. */
    public static String title(Study study, String what) {
        return study.has(TITLE) ? study.get(TITLE).text() + ": " + what : what;
    }

    /** The same for words that take a capital when they come first, as a model's name does not. */
    public static String sentenceTitle(Study study, String what) {
        return title(
                study, study.has(TITLE) ? what : what.substring(0, 1).toUpperCase(Locale.ROOT) + what.substring(1));
    }

    /** For an analysis without data; an empty string if the study does not say. */
    public static String timeUnit(Study study) {
        return study.get(TIME_UNIT).text("");
    }
}
