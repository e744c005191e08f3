package dev.perdure.analysis.internal.data;

import dev.perdure.analysis.internal.table.Names;
import dev.perdure.internal.shared.BuiltIn;
import java.util.regex.Pattern;

/** What the header of an unused column suggests that it holds. */
public final class HeaderHints {
    static final Pattern OF_COUNTS =
            Pattern.compile("n|units|items|number|num|weights?|wt|pcs|pieces|.*(count|qty|quantity|freq).*");
    private static final Pattern OF_CONDITIONS = Pattern.compile(
            ".*(temp|celsius|kelvin|fahrenheit|deg|volt|humid|load|stress|pressure|current|speed|rpm|mpa|power|dose|lot|batch|plant|site|supplier|vendor|material|method|design"
                    + "|model|version|operator|technician|oven|chamber|rig|line|shift|region|treatment|year|month"
                    + "|lieferant|hersteller|prüfer|charge|ofen|fournisseur|proveedor).*|rh|kv|v|group|bay");
    static final Pattern OF_NAMES = Pattern.compile(
            ".*(serial|note|comment|remark|descr).*|.*id|no|nr|row|index|obs|order|rank|prüfling|probe|muster");
    static final Pattern OF_WINDOWS = Pattern.compile(
            ".*(entry|entered|enter|trunc|trun|enrol|since|limit|cutoff).*|(start|begin|initial|prior|previous).*");
    static final Pattern OF_PIECES = Pattern.compile("pcs|pieces|.*(qty|quantity|freq).*");
    static final Pattern OF_SURVIVAL =
            Pattern.compile(".*(suspen|censor|surviv|stillrun|nofail|notfail|nofault|endoftest|testend).*");

    private static final Pattern OF_TEMPERATURES = Pattern.compile(".*(temp|celsius|kelvin|fahrenheit|deg[cfk]).*");
    private static final Pattern OF_LOADS =
            Pattern.compile(".*(volt|humid|load|stress|pressure|current|speed|rpm|mpa).*|rh|kv|v");
    private static final Pattern OF_GROUPS =
            Pattern.compile(".*(lot|batch|plant|site|supplier|vendor|operator|rig|group).*");

    private HeaderHints() {}

    static boolean says(Pattern words, ColumnSample sample) {
        return words.matcher(Names.stem(sample.label)).matches();
    }

    public static boolean isCondition(ColumnSample sample) {
        return says(OF_CONDITIONS, sample)
                || (sample.isNumeric() && !Names.stem(sample.label).equals(Names.key(sample.label)))
                || sample.label.matches(".*[°%].*");
    }

    /** The relation that is usual for a stress with such a header and cells. */
    public static String usualRelation(ColumnSample sample) {
        if (!sample.isNumeric() || says(OF_GROUPS, sample)) {
            return BuiltIn.CATEGORY;
        }
        if (says(OF_TEMPERATURES, sample) || sample.label.matches(".*(°|℃|[(\\[][CKF][)\\]]).*")) {
            return "arrhenius";
        }
        return says(OF_LOADS, sample) ? "power" : "linear";
    }

    public static boolean isLoad(String header) {
        return OF_TEMPERATURES.matcher(Names.stem(header)).matches()
                || OF_LOADS.matcher(Names.stem(header)).matches();
    }

    /** Whether a word after a number is a unit of something else than time. */
    static boolean isOfAStress(String unit) {
        return unit.matches("(?i)[cfkvaw]|deg.*|[km][vaw]|v[ad]c|volts?|[mk]?pa|bar|psi|k?n|nm|mm|k?g|rh|rpm|k?hz");
    }

    static boolean isName(ColumnSample sample) {
        return says(OF_NAMES, sample) || Role.UNIT.isShownBy(sample.label);
    }
}
