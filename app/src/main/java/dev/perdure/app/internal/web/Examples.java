package dev.perdure.app.internal.web;

import dev.perdure.analysis.Study;
import dev.perdure.analysis.file.InputFile;
import dev.perdure.api.InputException;
import dev.perdure.workbench.Workbench;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The release's examples that have a title. They are listed once, and a request picks one by its number. */
final class Examples {
    private record Example(String title, String story, String question, List<InputFile> files) {}

    private final List<Example> all = new ArrayList<>();

    Examples(Workbench workbench, Optional<Path> folder) {
        folder.filter(Files::isDirectory)
                .map(Examples::studies)
                .orElse(List.of())
                .forEach(path -> read(workbench, path).ifPresent(all::add));
    }

    private static Optional<Example> read(Workbench workbench, Path path) {
        try {
            Study study = workbench.blank().read(path);
            List<InputFile> files = study.files().stream().map(InputFile::of).toList();
            return study.root()
                    .get("title")
                    .optional()
                    .map(title -> new Example(
                            title.text(),
                            story(files.get(0)),
                            Arrival.question(study, files.get(0)).name(),
                            files));
        } catch (InputException edited) {
            // Users try things out in that folder, and the page works without one example.
            return Optional.empty();
        }
    }

    private static List<Path> studies(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(".yaml"))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            return List.of();
        }
    }

    /** Its opening comment. */
    private static String story(InputFile study) {
        return new String(study.head(2000), StandardCharsets.UTF_8)
                .lines()
                .takeWhile(line -> line.startsWith("#"))
                .map(line -> line.substring(1).strip())
                .collect(Collectors.joining(" "));
    }

    List<Map<String, String>> list() {
        return all.stream()
                .map(each -> Map.of("title", each.title, "story", each.story, "question", each.question))
                .toList();
    }

    /** The study, and then the files that it names; none for an unknown number. */
    List<InputFile> files(String number) {
        return IntStream.range(0, all.size())
                .filter(i -> Integer.toString(i).equals(number))
                .mapToObj(i -> all.get(i).files)
                .findFirst()
                .orElse(List.of());
    }
}
