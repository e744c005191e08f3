package dev.perdure.analysis.internal.fits;

import dev.perdure.analysis.internal.output.Page;
import dev.perdure.analysis.internal.output.Tree;
import dev.perdure.fit.Answers;
import dev.perdure.internal.shared.text.Digits;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** What a fit says of its random effects; nothing, if it has none. */
final class RandomEffectWords {
    private RandomEffectWords() {}

    static void addSpreads(Page page, Answers answers) {
        String outer = "";
        for (String by :
                answers.spreads().stream().map(Answers.Spread::by).distinct().toList()) {
            List<Answers.Spread> level = answers.spreads().stream()
                    .filter(spread -> spread.by().equals(by))
                    .toList();
            page.text("From one " + by + " to another" + outer + ", "
                    + level.stream().map(RandomEffectWords::inWords).collect(Collectors.joining(", and "))
                    + (level.stream().allMatch(RandomEffectWords::isNone)
                            ? "."
                            : ": two in three lie that near to the typical one."));
            outer = " in the same " + by;
        }
    }

    static void addGroups(Page page, Answers answers) {
        page.table(
                List.of("Group's own effect (link scale)", "effect", "standard deviation"),
                answers.groups().stream()
                        .map(each -> List.of(
                                each.group() + ": " + each.parameter(), Digits.of(each.effect()), Digits.of(each.sd())))
                        .toList(),
                List.of());
    }

    static Map<String, Object> keys(Answers answers) {
        return answers.spreads().isEmpty() && answers.groups().isEmpty()
                ? Map.of()
                : Tree.map("spreads", answers.spreads(), "groups", answers.groups());
    }

    private static boolean isNone(Answers.Spread spread) {
        return spread.value().estimate() == (spread.isFactor() ? 1 : 0);
    }

    private static String inWords(Answers.Spread spread) {
        if (isNone(spread)) {
            return spread.parameter() + " shows no spread";
        }
        return spread.parameter() + " differs by " + (spread.isFactor() ? "a factor of " : "")
                + Digits.of(spread.value().estimate(), 3);
    }
}
