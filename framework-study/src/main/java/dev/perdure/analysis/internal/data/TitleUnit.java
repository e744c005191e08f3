package dev.perdure.analysis.internal.data;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A unit of time that a title or a note states, as in "Life in thousands of cycles". */
public final class TitleUnit {
    /** Compiled only for a table with titles. */
    private static final class Forms {
        private static final String WORDS =
                "thousands?|millions?|hundreds|billions?|tausend\\p{L}*|tsd\\.?|(?<=en )miles|milhões|mio\\.?|millionen|milliers|miles(?= de )|millones"
                        + "|migliaia|milioni|milhares|тыс\\p{L}*\\.?|천|千|만|万|百万|백만";
        private static final String POWER = "1(?:[,. ']?000)+s?|100s?|10 ?\\^ ?\\d|1e\\d";

        /** A multiplier, and then perhaps what it multiplies. A bare "1000 hours" is as often the length of the test. */
        static final Pattern MULTIPLE =
                Pattern.compile("(?:(?<![\\p{L}\\d]|\\d )(?:" + WORDS + ")|(?<!\\d ?|\\p{L})[x×] ?(?:" + POWER
                        + ")|(?<!\\d)(?:'000s?|1,?000s|10\\^\\d)|(?<=\\b(?:in|en) )(?<bare>" + POWER
                        + "))(?![\\d])(?: (?:of|de|di|von))? ?(?<what>\\p{L}*)");

        static final Pattern STATED = Pattern.compile(
                "(?<subject>\\p{L}+)(?: are| is)?(?: in | en |: ?| ?[(\\[]| ?= ?)(?<unit>\\p{L}+)(?: ?[)\\].,;]|$)");
    }

    private TitleUnit() {}

    /** The titles' unit where it says more than the header's, and otherwise the header's. */
    public static String before(String ofHeader, List<String> titles) {
        if (ofHeader.matches("(?i).*(\\d|kilo[ch]|mega|thousand|million).*")) {
            return ofHeader;
        }
        for (String title : titles) {
            Optional<String> multiple = multiple(lower(title), ofHeader);
            if (multiple.isPresent()) {
                return multiple.get();
            }
        }
        return TimeUnits.isKnown(ofHeader) ? ofHeader : stated(titles).orElse(ofHeader);
    }

    /** A plain unit, as in "Times in hours". */
    public static Optional<String> stated(List<String> titles) {
        return titles.stream()
                .flatMap(title -> Forms.STATED.matcher(lower(title)).results())
                .filter(found -> TimeUnits.isTimed(found.group(1)) && TimeUnits.isKnown(found.group(2)))
                .map(found -> found.group(2))
                .findFirst();
    }

    private static boolean isUnit(String word, String ofHeader) {
        return TimeUnits.isKnown(word) || (!word.isEmpty() && word.equalsIgnoreCase(ofHeader));
    }

    /** Right after a word such as "in", or a bracket, a multiplier is a unit, whatever it multiplies. */
    private static boolean introduces(String before) {
        return before.matches("(?s).*([(\\[:=] ?|(?<!\\p{L})(in|en|em|w|в) )");
    }

    private static String times(String multiplier, String unit) {
        return (multiplier
                        + (multiplier.matches("(thousand|million|hundred|billion)s") && !unit.isEmpty() ? " of " : " ")
                        + unit)
                .strip();
    }

    private static String lower(String title) {
        return Normalizer.normalize(title.replace("³", "^3").replace("⁶", "^6"), Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT);
    }

    private static Optional<String> multiple(String title, String ofHeader) {
        for (Matcher found = Forms.MULTIPLE.matcher(title); found.find(); ) {
            String what = found.group("what");
            String[] before = title.substring(0, found.start()).split("\\P{L}+", -1);
            boolean ofTime = Stream.of(before).anyMatch(word -> TimeUnits.isTimed(word) && !word.startsWith("unit"));
            if (found.group("bare") != null && !(ofTime && !title.contains("fail"))) {
                continue;
            }
            if (isUnit(what, ofHeader)) {
                return Optional.of(found.group("bare") == null ? found.group() : "× " + found.group());
            }
            boolean isStated = found.group("bare") == null && introduces(title.substring(0, found.start()));
            if ((isStated || (ofTime && what.isEmpty())) && !what.matches("units|parts|pieces|dollars|euros?")) {
                return Optional.of(what.isEmpty() ? times(found.group().strip(), ofHeader) : found.group());
            }
        }
        return Optional.empty();
    }
}
