package dev.perdure.internal.shared.text;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Phrases that many messages share. */
public final class Words {
    private static final int MOST_LISTED = 20;

    private Words() {}

    /** The mend for an unknown name: the nearest known one, if any is near, and the list. */
    public static String suggest(String unknown, Collection<String> known) {
        if (known.isEmpty()) {
            return "There are none to choose from.";
        }
        return nearest(unknown, known)
                        .map(name -> "Did you mean '" + name + "'? ")
                        .orElse("") + "Choose from: " + list(known) + ".";
    }

    public static Optional<String> nearest(String unknown, Collection<String> known) {
        String wanted = shorten(unknown).toLowerCase(Locale.ROOT);
        String best = null;
        int least = Math.max(2, wanted.length() / 3) + 1;
        for (String name : known) {
            String candidate = shorten(name).toLowerCase(Locale.ROOT);
            int distance = distance(wanted, candidate);
            if (wanted.length() > 2 && candidate.startsWith(wanted)) {
                distance = Math.min(distance, 2);
            }
            if (distance < least && distance < Math.max(wanted.length(), candidate.length())) {
                least = distance;
                best = name;
            }
        }
        return Optional.ofNullable(best);
    }

    private static int distance(String a, String b) {
        int[] row = IntStream.rangeClosed(0, b.length()).toArray();
        for (int i = 1; i <= a.length(); i++) {
            int diagonal = row[0];
            row[0] = i;
            for (int j = 1; j <= b.length(); j++) {
                int swap = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(swap, Math.min(row[j], row[j - 1]) + 1);
            }
        }
        return row[b.length()];
    }

    public static String list(Collection<String> names) {
        String first = names.stream().limit(MOST_LISTED).map(Words::shorten).collect(Collectors.joining(", "));
        return names.size() > MOST_LISTED ? first + " and " + (names.size() - MOST_LISTED) + " more" : first;
    }

    public static String shorten(String text) {
        return text.length() > 60 ? text.substring(0, 57) + "..." : text;
    }

    /** A count with its noun: "1 unit", "1,200 units". */
    public static String count(long count, String noun) {
        return Digits.whole(count) + " " + noun + (count == 1 ? "" : "s");
    }
}
