package dev.perdure.app.internal.table;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Compares names as people mean them: whatever their case, spacing or unit in brackets. */
public final class Names {
    private Names() {}

    /** Lower-case letters and digits alone. */
    public static String key(String name) {
        String plain = name.chars().allMatch(c -> c < 128) ? name : Normalizer.normalize(name, Normalizer.Form.NFKC);
        StringBuilder key = new StringBuilder();
        plain.toLowerCase(Locale.ROOT)
                .codePoints()
                .filter(Character::isLetterOrDigit)
                .forEach(key::appendCodePoint);
        return key.toString();
    }

    /** The key of what stands before any bracket. */
    public static String stem(String name) {
        for (int i = 1; i < name.length(); i++) {
            if ("([（".indexOf(name.charAt(i)) >= 0) {
                return key(name.substring(0, i));
            }
        }
        return key(name);
    }

    /** The places of the names that match best: exactly, else by key, else by stem. */
    public static List<Integer> matches(String wanted, List<String> names) {
        List<Predicate<String>> tests = List.of(
                wanted::equals,
                name -> key(name).equals(key(wanted)),
                name -> stem(name).equals(key(wanted)),
                name -> key(name).equals(stem(wanted)));
        for (Predicate<String> test : key(wanted).isEmpty() ? tests.subList(0, 1) : tests) {
            List<Integer> found = IntStream.range(0, names.size())
                    .filter(i -> test.test(names.get(i)))
                    .boxed()
                    .toList();
            if (!found.isEmpty()) {
                return found;
            }
        }
        return List.of();
    }
}
