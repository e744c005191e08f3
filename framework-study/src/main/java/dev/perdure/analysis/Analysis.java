package dev.perdure.analysis;

import dev.perdure.PluginException;
import dev.perdure.api.InputException;
import dev.perdure.api.Setting;
import dev.perdure.api.UndeterminedException;
import dev.perdure.internal.shared.guard.Blame;
import dev.perdure.study.Progress;
import dev.perdure.study.Warning;
import java.util.List;
import java.util.concurrent.CancellationException;

/**
 * A question that a study can answer. It knows no flag, console or request: the command line, the page and a Java program call
 * the same object. Stateless and thread-safe.
 *
 * @param <T> what it finds
 */
public abstract class Analysis<T> {
    /** What a user starts an analysis from. */
    public enum Input {
        /** A study, or a data file alone. */
        STUDY_OR_DATA,
        /** A study. */
        STUDY,
        /** A saved fit. */
        SAVED_FIT,
        /** A study, or no file at all. */
        OPTIONAL_STUDY
    }

    /**
     * A file that a result can give beyond the usual ones.
     *
     * @param name a short name with dashes
     * @param meaning one line for the help
     */
    public record Export(String name, String meaning) {}

    private final String name;
    private final String summary;
    private final Input input;

    /** With its name, one line for the help, and what it starts from. */
    protected Analysis(String name, String summary, Input input) {
        this.name = name;
        this.summary = summary;
        this.input = input;
    }

    /** Its name, which is also its command's. */
    public final String name() {
        return name;
    }

    /** One line for the help. */
    public final String summary() {
        return summary;
    }

    /** What it starts from. */
    public final Input input() {
        return input;
    }

    /** The keys that it reads, the most needed first. */
    public abstract List<Key> keys();

    /** What it answers, as its user would ask it. */
    public String question() {
        return summary;
    }

    /** The names of the few keys that a form shows unfolded, in order. */
    public List<String> mainKeys() {
        return keys().stream().limit(4).map(Key::name).toList();
    }

    /** The settings of a typical use, for the help. */
    public abstract List<Setting> example();

    /** The files that its results can give through {@link Result#export}. */
    public List<Export> exports() {
        return List.of();
    }

    /** Does the work. */
    protected abstract Result<T> analyse(Study study);

    /**
     * Runs a study.
     *
     * @throws InputException if the study or its data is wrong
     * @throws UndeterminedException if the data cannot determine the model
     * @throws PluginException if a plugin fails
     * @throws CancellationException if the study's {@link Progress} cancels it
     */
    public final Result<T> run(Study study) {
        try {
            List<Warning> doubts = study.doubts(keys());
            return Blame.on(study.catalog(), () -> analyse(study))
                    .withWarnings(doubts)
                    .withWarnings(study.catalog().warnings());
        } catch (InputException e) {
            throw study.located(e);
        }
    }

    /** Groups of keys as one list, for {@link #keys()}. */
    protected static List<Key> join(List<List<Key>> groups) {
        return groups.stream().flatMap(List::stream).toList();
    }

    /** Whether it cannot run on settings alone, with no file. */
    public boolean needsFile() {
        return input() != Input.OPTIONAL_STUDY;
    }
}
