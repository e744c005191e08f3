package dev.perdure.analysis.internal.table;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Compares names as people mean them: whatever their case, spacing or unit in brackets. */
public final class Names {
    private Names() {}

    /** Lower-case letters and digits alone. */
    public static String key(String name) {
        String plain =
                (isAscii(name) ? name : Normalizer.normalize(name, Normalizer.Form.NFKC)).toLowerCase(Locale.ROOT);
        StringBuilder key = new StringBuilder();
        for (int i = 0; i < plain.length(); i++) {
            if (Character.isLetterOrDigit(plain.charAt(i)) || Character.isSurrogate(plain.charAt(i))) {
                key.append(plain.charAt(i));
            }
        }
        return key.toString();
    }

    static boolean isAscii(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > 127) {
                return false;
            }
        }
        return true;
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
        String key = key(wanted);
        List<Integer> found = new ArrayList<>();
        for (int rank = 0; found.isEmpty() && rank < (key.isEmpty() ? 1 : 4); rank++) {
            for (int i = 0; i < names.size(); i++) {
                String name = names.get(i);
                boolean same =
                        switch (rank) {
                            case 0 -> name.equals(wanted);
                            case 1 -> key(name).equals(key);
                            case 2 -> stem(name).equals(key);
                            default -> key(name).equals(stem(wanted));
                        };
                if (same) {
                    found.add(i);
                }
            }
        }
        return found;
    }

    /** One spelling for names that differ only in case, spacing or Unicode form. */
    public static String folded(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFC)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[\\s\\p{Z}]+", " ");
    }
}
