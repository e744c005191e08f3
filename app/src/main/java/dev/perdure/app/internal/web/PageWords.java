package dev.perdure.app.internal.web;

import dev.perdure.PluginException;
import dev.perdure.analysis.Analysis;
import dev.perdure.analysis.Key;
import dev.perdure.api.InputException;
import dev.perdure.api.Location;
import dev.perdure.api.Notice;
import dev.perdure.api.Setting;
import dev.perdure.api.UndeterminedException;
import dev.perdure.workbench.Workbench;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Words notices for the page, where a key is a field with a title and a command is a question. */
final class PageWords {
    static final Map<String, String> SECTIONS = Map.of(
            "data",
            "Reading the file",
            "random",
            "Units or lots that differ",
            "assume",
            "Planning values",
            "assume.failProbability",
            "Chance of failing",
            "test",
            "The test",
            "test.precision",
            "Precision wanted",
            "design",
            "The plan",
            "simulation",
            "Simulation",
            "forecast",
            "Forecast",
            "demonstrate",
            "The goal");

    private static final Pattern QUOTED = Pattern.compile("'(perdure [a-z]+|[a-zA-Z]+(?:\\.[^']+)?)'");

    private final Map<String, Key> keys = new HashMap<>();
    private final Map<String, String> commands = new HashMap<>(Map.of("perdure models", "Model"));

    /** Where two analyses title a key differently, this one's title holds. */
    PageWords(List<Key> own) {
        for (Analysis<?> analysis : Workbench.analyses()) {
            analysis.keys().forEach(key -> keys.putIfAbsent(key.name(), key));
            commands.put("perdure " + analysis.name(), analysis.question());
        }
        own.forEach(key -> keys.put(key.name(), key));
    }

    private Optional<String> title(String name) {
        if (keys.containsKey(name) || SECTIONS.containsKey(name)) {
            return Optional.ofNullable(keys.get(name))
                    .map(Key::title)
                    .or(() -> Optional.ofNullable(SECTIONS.get(name)));
        }
        return keys.values().stream()
                .filter(key -> name.startsWith(key.name() + "."))
                .findFirst()
                .map(key -> key.title() + ": " + name.substring(key.name().length() + 1));
    }

    /** Whether its value can be taken as it stands, and is no placeholder in capitals. */
    private static boolean isReady(Setting setting) {
        return !setting.value().isEmpty() && !setting.value().matches("[^a-z]*[A-Z][^a-z]*");
    }

    String word(Setting setting) {
        Key key = keys.get(setting.key());
        boolean showsValue = isReady(setting) && (key == null || key.type() != Key.Type.SWITCH);
        return "“" + title(setting.key()).orElse(setting.key())
                + (setting.entry().isEmpty() ? "" : ", " + String.join(" ", setting.entry()))
                + (showsValue ? ": " + setting.value() : "") + "”";
    }

    /** With the commands and keys that it quotes under their names on the page. A bare word may be a user's column, and stays. */
    String plain(String text) {
        return plain(text, "");
    }

    private String plain(String text, String subject) {
        return QUOTED.matcher(text).replaceAll(quoted -> {
            String name = quoted.group(1);
            boolean isKey = (name.contains(".") && (keys.containsKey(name) || SECTIONS.containsKey(name)))
                    || (quoted.start() == 0 && subject.startsWith(name));
            return Matcher.quoteReplacement(Optional.ofNullable(commands.get(name))
                    .or(() -> isKey ? title(name) : Optional.empty())
                    .map(words -> "“" + words + "”")
                    .orElse(quoted.group()));
        });
    }

    /** For a fault in a dropped study, which its user mends in that file's own words. */
    static Map<String, Object> ofFile(Notice notice) {
        return new PageWords(List.of()).of(Notice.of(notice.code(), notice.toString()));
    }

    Map<String, Object> of(Notice notice) {
        String key = notice.key().orElse("");
        return Map.of(
                "code", notice.code(),
                "key", key,
                // The form is no file to its user.
                "place",
                        notice.place()
                                .filter(place -> !List.of(Submission.STUDY, "request.json")
                                        .contains(place.file()))
                                .map(Location::toString),
                "cause", plain(notice.cause(), key),
                "advice", plain(notice.advice(this::word)),
                "details", notice.details().stream().map(this::of).toList(),
                "doubts", notice.doubts().stream().map(this::of).toList(),
                "settings",
                        notice.settings().stream()
                                .distinct()
                                .map(setting -> Map.of(
                                        "key",
                                        setting.key(),
                                        "entry",
                                        setting.entry(),
                                        "value",
                                        isReady(setting) ? setting.value() : "",
                                        "words",
                                        word(setting)))
                                .toList());
    }

    /** Every way of failing, as a notice. */
    Map<String, Object> refusal(Throwable fault) {
        if (fault instanceof InputException input) {
            return of(input.notice());
        }
        if (fault instanceof UndeterminedException undetermined) {
            return of(undetermined.notice());
        }
        if (fault instanceof OutOfMemoryError) {
            return of(Notice.of("out-of-memory", "Perdure ran out of memory.")
                    .mend("Join like rows with a count column, or use fewer category levels."));
        }
        return of(
                fault instanceof PluginException plugin
                        ? plugin.notice()
                        : Notice.of("bug", "This is a bug in Perdure: " + fault));
    }
}
