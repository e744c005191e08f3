package dev.perdure.api;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * An error or a warning as data: a code, a place, the cause, and the key that mends it. Immutable.
 *
 * <pre>{@code
 * throw Notice.of("no-ages", "The warranty ends at an age, and the claims have none.")
 *         .mend("Name their column with ", Setting.of("data.age"), ".")
 *         .badInput();
 * }</pre>
 *
 * @since 1.1
 */
public final class Notice implements Serializable {
    private static final long serialVersionUID = 1L;

    private record Parts(
            String code,
            String cause,
            @Nullable Location place,
            String key,
            List<Object> mend,
            List<Notice> details,
            List<Notice> doubts)
            implements Serializable {}

    private final Parts parts;

    private Notice(Parts parts) {
        this.parts = parts;
    }

    /** One with a stable code for programs, such as {@code few-failures}, and its cause in plain words. */
    public static Notice of(String code, String cause) {
        return new Notice(new Parts(code, cause, null, "", List.of(), List.of(), List.of()));
    }

    /** At a place in a file. */
    public Notice at(Location place) {
        return new Notice(new Parts(code(), cause(), place, parts.key, parts.mend, details(), doubts()));
    }

    /** Mended by that key of the study. Without this, the key is the first that the mend names. */
    public Notice about(String key) {
        return new Notice(new Parts(code(), cause(), parts.place, key, parts.mend, details(), doubts()));
    }

    /** With more to say on what to do. The pieces are joined: each is text, a {@link Setting}, or a list of those. */
    public Notice mend(Object... pieces) {
        List<Object> mend = new ArrayList<>(parts.mend);
        flatten(List.of(pieces), mend);
        return new Notice(new Parts(code(), cause(), parts.place, parts.key, List.copyOf(mend), details(), doubts()));
    }

    private static void flatten(List<?> pieces, List<Object> into) {
        for (Object piece : pieces) {
            if (piece instanceof List<?> inner) {
                flatten(inner, into);
            } else {
                into.add(piece instanceof Setting ? piece : piece.toString());
            }
        }
    }

    /** Made up of these, such as one for each bad row. */
    public Notice withDetails(List<Notice> details) {
        return new Notice(
                new Parts(code(), cause(), parts.place, parts.key, parts.mend, List.copyOf(details), doubts()));
    }

    /** With the warnings that came before it, and may be its very reason. */
    public Notice withDoubts(List<Notice> doubts) {
        return new Notice(
                new Parts(code(), cause(), parts.place, parts.key, parts.mend, details(), List.copyOf(doubts)));
    }

    /** As the fault to throw when the study or the data is wrong. */
    public InputException badInput() {
        return new InputException(this, null);
    }

    /** The same, with the fault behind it. */
    public InputException badInput(Throwable behind) {
        return new InputException(this, behind);
    }

    /** As the fault to throw when the data cannot determine the model. */
    public UndeterminedException undetermined() {
        return new UndeterminedException(this);
    }

    /** A stable name for programs. */
    public String code() {
        return parts.code;
    }

    /** What is wrong. */
    public String cause() {
        return parts.cause;
    }

    /** Where, if it is at one place. */
    public Optional<Location> place() {
        return Optional.ofNullable(parts.place);
    }

    /** The study's key that mends it, such as {@code data.count}; empty if none does. */
    public Optional<String> key() {
        return parts.key.isEmpty() ? settings().stream().map(Setting::key).findFirst() : Optional.of(parts.key);
    }

    /** The settings that the mend names, in order. */
    public List<Setting> settings() {
        return parts.mend.stream()
                .filter(Setting.class::isInstance)
                .map(Setting.class::cast)
                .toList();
    }

    /** What it is made up of. */
    public List<Notice> details() {
        return parts.details;
    }

    /** The warnings that came before it. They are no part of its message. */
    public List<Notice> doubts() {
        return parts.doubts;
    }

    /** What to do, in a front end's words; empty if nothing is advised. */
    public String advice(Function<Setting, String> wording) {
        StringBuilder text = new StringBuilder();
        parts.mend.forEach(piece -> text.append(piece instanceof Setting setting ? wording.apply(setting) : piece));
        return text.toString().strip();
    }

    /** The place, the cause, the details and the mend, in a front end's words. */
    public String message(Function<Setting, String> wording) {
        StringBuilder text = new StringBuilder(parts.place == null ? "" : parts.place + ": ").append(cause());
        details().forEach(detail -> text.append("\n  ").append(detail.message(wording)));
        String advice = advice(wording);
        if (!advice.isEmpty()) {
            text.append(details().isEmpty() ? " " : "\n").append(advice);
        }
        return text.toString();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Notice that && parts.equals(that.parts);
    }

    @Override
    public int hashCode() {
        return parts.hashCode();
    }

    /** The message, with settings as a study has them. */
    @Override
    public String toString() {
        return message(Setting::toString);
    }
}
