package dev.perdure.internal.shared.text;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** Phrases that many messages share. */
public final class Words {
    // A message stays within a few lines, whatever a file holds.
    private static final int MOST_LISTED = 20;
    private static final int LONGEST_NAME = 60;
    /** In a name with fewer letters, two slips would make another word. */
    private static final int SHORT_NAME = 5;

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

    /**
     * The name that this is a slip of the hand from. Names that differ in a number or a last letter, as lots and files
     * do, are others and not slips.
     */
    public static Optional<String> nearest(String unknown, Collection<String> known) {
        String wanted = shorten(unknown).toLowerCase(Locale.ROOT);
        String best = null;
        int least = wanted.replace("-", "").length() < SHORT_NAME ? 2 : 3;
        for (String name : known) {
            String candidate = shorten(name).toLowerCase(Locale.ROOT);
            int distance = wanted.length() > 2 && candidate.startsWith(wanted)
                    ? Math.min(1, distance(wanted, candidate))
                    : distance(wanted, candidate);
            if (distance < least
                    && marks(wanted).equals(marks(candidate))
                    && !isNegation(wanted, candidate)
                    && !isNegation(candidate, wanted)) {
                least = distance;
                best = name;
            }
        }
        return Optional.ofNullable(best);
    }

    /** Its digits and lone letters. */
    private static String marks(String name) {
        return name.replaceAll("\\p{L}{2,}|[^\\p{L}\\d]", "");
    }

    private static boolean isNegation(String name, String of) {
        return name.equals("un" + of) || name.equals("no" + of) || name.equals("in" + of);
    }

    /** The restricted Damerau-Levenshtein distance: edits, with two neighbours swapped as one. */
    private static int distance(String a, String b) {
        int[][] edits = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    edits[i][j] = i + j;
                    continue;
                }
                int replaced = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                edits[i][j] = Math.min(replaced, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
                }
            }
        }
        return edits[a.length()][b.length()];
    }

    public static String list(Collection<String> names) {
        String first = names.stream().limit(MOST_LISTED).map(Words::shorten).collect(Collectors.joining(", "));
        return names.size() > MOST_LISTED ? first + " and " + (names.size() - MOST_LISTED) + " more" : first;
    }

    public static String shorten(String text) {
        return text.length() > LONGEST_NAME ? text.substring(0, LONGEST_NAME - "...".length()) + "..." : text;
    }

    /** A count with its noun: "1 unit", "1,200 units". */
    public static String count(long count, String noun) {
        return Digits.whole(count) + " " + noun + (count == 1 ? "" : "s");
    }

    /** The name that was meant: as it is written, or else in another case. */
    public static Optional<String> meant(String written, Collection<String> names) {
        return names.contains(written)
                ? Optional.of(written)
                : names.stream().filter(written::equalsIgnoreCase).findFirst();
    }
}
