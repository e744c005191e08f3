package dev.perdure.analysis.internal.table;

/**
 * What the user has said of single lines, which settles any doubt about them.
 *
 * @param excluded no part of the data
 * @param kept data, whatever they look like
 */
public record Verdicts(LineSet excluded, LineSet kept) {
    public static Verdicts none() {
        return new Verdicts(new LineSet(), new LineSet());
    }
}
