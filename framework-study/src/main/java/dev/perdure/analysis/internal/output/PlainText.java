package dev.perdure.analysis.internal.output;

import dev.perdure.analysis.Text;
import dev.perdure.api.Setting;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Lays a page out for a terminal. */
final class PlainText {

    private PlainText() {}

    static String of(Page page, Function<Setting, String> wording) {
        StringBuilder out = new StringBuilder(Text.wrap(page.title(), ""));
        if (!page.answer(wording).isEmpty()) {
            out.append('\n').append(Text.wrap(page.answer(wording), ""));
        }
        boolean afterText = false;
        for (Page.Block block : page.blocks()) {
            if (block instanceof Page.Tabulation table && table.brief().isEmpty()) {
                continue;
            }
            out.append(afterText && block instanceof Page.Paragraph ? "" : "\n");
            out.append(
                    block instanceof Page.Paragraph text
                            ? Text.wrap(text.text(wording), "")
                            : table((Page.Tabulation) block));
            afterText = block instanceof Page.Paragraph;
        }
        return out.toString();
    }

    private static String table(Page.Tabulation table) {
        List<List<String>> rows = new ArrayList<>(List.of(table.header()));
        rows.addAll(table.brief());
        int[] widths = new int[table.header().size()];
        for (List<String> row : rows) {
            for (int c = 0; c < row.size(); c++) {
                widths[c] = Math.max(widths[c], Text.width(row.get(c)));
            }
        }
        StringBuilder out = new StringBuilder();
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int c = 0; c < row.size(); c++) {
                String gap = " ".repeat(widths[c] - Text.width(row.get(c)));
                line.append("  ").append(c == 0 ? row.get(c) + gap : " " + gap + row.get(c));
            }
            out.append(Text.harmless(line.toString()).replace('\n', ' ').stripTrailing())
                    .append('\n');
        }
        return out.toString();
    }
}
