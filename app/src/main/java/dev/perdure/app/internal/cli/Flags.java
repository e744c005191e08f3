package dev.perdure.app.internal.cli;

import java.util.List;

/** The flags, in the groups that commands share. */
final class Flags {
    static final List<Flag> GENERAL = List.of(
            new Flag("--plugins", Flag.Form.LIST, "DIR", "", "Also load the plugins in this folder"),
            new Flag("--verbose", Flag.Form.SWITCH, "", "", "Show the stack trace of an internal fault"));

    static final Flag JSON = new Flag("--json", Flag.Form.SWITCH, "", "", "Print the result as JSON");

    static final List<Flag> OUTPUT = List.of(
            JSON,
            Flag.text("--save", "FILE", "", "Store the result as JSON; 'perdure predict' reads a stored fit"),
            Flag.text("--report", "FILE.html", "", "Write a page with the answer, plots and tables"),
            Flag.text("--plots", "DIR", "", "Write the plots as SVG files"),
            Flag.text("--csv", "DIR", "", "Write the tables as CSV files"),
            Flag.text(
                    "--threads", "N", "threads", "Threads to use; results do not depend on it (default: every core)"));

    static final Flag MODEL = new Flag(
            "--model", Flag.Form.EXTENSION, "NAME[,OPTION=VALUE]", "model", "The model; 'perdure models' lists them");

    static final Flag USE = new Flag("--use", Flag.Form.PAIRS, "STRESS=VALUE", "use", "The use condition");

    static final List<Flag> STRUCTURE = List.of(
            new Flag(
                    "--stress",
                    Flag.Form.STRESS,
                    "COLUMN=RELATION",
                    "stresses",
                    "A stress, such as temp=arrhenius; may go on with ,unit=K or ,affects=mu+sigma"),
            new Flag(
                    "--fixed",
                    Flag.Form.PAIRS,
                    "NAME=VALUE",
                    "fixed",
                    "Hold a parameter or coefficient at a known value"),
            Flag.text(
                    "--threshold",
                    "CHANGE",
                    "threshold",
                    "Degradation: the change from a unit's start that counts as failure"),
            new Flag(
                    "--estimator",
                    Flag.Form.EXTENSION,
                    "NAME[,OPTION=VALUE]",
                    "estimator",
                    "How to fit (default: maximum likelihood)"));

    static final Flag QUANTILE =
            new Flag("--quantile", Flag.Form.LIST, "P", "quantiles", "Shares failed whose lives to give: 0.1 or B10");

    static final List<Flag> QUESTIONS = List.of(
            USE,
            QUANTILE,
            new Flag(
                    "--at-time",
                    Flag.Form.LIST,
                    "T",
                    "times",
                    "Times at which to give the failure probability and reliability"));

    static final Flag CONFIDENCE =
            Flag.text("--confidence", "LEVEL", "confidence", "The confidence level (default: 0.95)");

    static final List<Flag> LEVEL = List.of(
            CONFIDENCE, Flag.text("--sided", "two|lower|upper", "sided", "Which bounds to give (default: two)"));

    static final Flag SEED = Flag.text("--seed", "N", "seed", "The random seed (default: 1)");

    static final List<Flag> BOUNDS = List.of(
            Flag.text("--intervals", "METHOD", "intervals", "wald (default), likelihood or bootstrap"),
            Flag.text("--resamples", "N", "resamples", "Bootstrap refits (default: 2000)"),
            SEED);

    static final List<Flag> DATA = List.of(
            Flag.column("--time", "time", "Failure, censoring or reading times"),
            Flag.column("--from", "from", "The start of the interval in which a unit failed"),
            Flag.column("--to", "to", "The end of that interval"),
            Flag.column("--status", "status", "Failed, censored, left or interval"),
            new Flag("--censored", Flag.Form.LIST, "CODE", "data.censored", "The status codes that mean censored"),
            new Flag("--failed", Flag.Form.LIST, "CODE", "data.failed", "The status codes that mean failed"),
            Flag.column("--count", "count", "Units in the row"),
            Flag.column("--failures", "failures", "In place of a status and a count: the units that failed"),
            Flag.column("--survivors", "survivors", "Beside it: the units that were taken off still working"),
            Flag.column("--cause", "cause", "Failure modes"),
            Flag.column("--entry", "entry", "A unit was seen only if it lived past this"),
            Flag.column("--limit", "limit", "A unit was seen only if it failed by this"),
            Flag.column("--age", "age", "Calendar age, beside a usage time"),
            Flag.column("--site", "site", "Where a unit ran, for a model with sites"),
            Flag.column("--unit", "unit", "Degradation: the unit that a reading is of"),
            Flag.column("--value", "value", "Degradation: the readings"),
            Flag.text(
                    "--direction",
                    "up|down",
                    "data.direction",
                    "Degradation: the way that wear moves the readings (default: up)"),
            Flag.text(
                    "--initial",
                    "VALUE",
                    "data.initial",
                    "Degradation: where a unit with no reading at time 0 starts (default: 0)"),
            Flag.text(
                    "--layout",
                    "NAME",
                    "data.layout",
                    "long (a row for each unit or reading), wide (a column for each unit) or nevada"),
            Flag.column("--start-date", "startDate", "When each unit started, for times given as dates"),
            Flag.column("--end-date", "endDate", "When it failed or was last seen; blank while it still works"),
            Flag.text("--as-of", "DATE", "data.asOf", "The date up to which units with no end date have worked"),
            Flag.text("--date-order", "dmy|mdy|ymd", "data.dateOrder", "The order of day, month and year"),
            Flag.text("--date-unit", "UNIT", "data.dateUnit", "hours, days (default), weeks, months or years"),
            Flag.text("--sheet", "NAME", "data.sheet", "A workbook's sheet, by name or number"),
            Flag.text("--encoding", "NAME", "data.encoding", "The file's character set, such as cp949"),
            Flag.text("--delimiter", "NAME", "data.delimiter", "comma, semicolon, tab, space or pipe"),
            Flag.text("--decimal", "point|comma", "data.decimal", "The decimal mark"),
            Flag.text("--header", "LINE", "data.header", "The header's line number; 0 for none"),
            new Flag(
                    "--skip-bad-rows",
                    Flag.Form.SWITCH,
                    "",
                    "data.skipBadRows",
                    "Leave out rows that cannot be used, and count them"));

    private Flags() {}

    static List<Flag> join(List<List<Flag>> groups) {
        return groups.stream().flatMap(List::stream).toList();
    }
}
