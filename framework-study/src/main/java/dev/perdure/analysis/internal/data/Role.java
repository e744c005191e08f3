package dev.perdure.analysis.internal.data;

import dev.perdure.analysis.Key;
import dev.perdure.analysis.internal.table.Names;
import dev.perdure.api.Setting;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** What a column can mean, with the headers that show it. Those after a bar are in other languages. */
public enum Role {
    TIME(
            "time",
            "Failure, censoring or reading times",
            "time times hours hour hrs hr days day weeks months years minutes seconds cycles kilocycles megacycles miles mileage km kilometers kilometres"
                    + " life lifetime duration timetofailure failuretime ttf stateendtime timetofors testtime elapsed elapsedtime operatinghours runtime"
                    + " | zeit stunden lebensdauer temps durée tiempo horas 시간 時間 时间"),
    GAP(
            "gap",
            "Repairs: in place of ages, the span since the system's row before",
            "gap gaps tbf span spans interarrival interarrivaltime interarrivaltimes"),
    FROM(
            "from",
            "The start of the interval in which a unit failed",
            "start lower from left starttime lowerbound lowertime intervalstart timeleft lastinspected lastinspection"),
    TO("to", "The end of that interval", "end upper to right endtime upperbound uppertime intervalend timeright"),
    START_DATE(
            "startDate",
            "When each unit started, for times given as dates; or one date, for all",
            "startdate datestart installed installdate inservicedate inservice dateinservice"),
    END_DATE(
            "endDate",
            "When it failed or was last seen; blank while it still works",
            "enddate dateend failuredate faildate removaldate removed"),
    STATUS(
            "status",
            "Failed, censored, left or interval",
            "status event events failed failure fail state statefs statefors fs fors censor censored censoring cens censorcode censorid condition runout"
                    + " | zustand statut état estado 상태 状態 状态"),
    COUNT(
            "count",
            "Units in the row, or repairs",
            "count counts freq frequency qty quantity numberinstate numberofunits | anzahl cantidad quantité 수량 数量 個数"),
    FAILURES(
            "failures",
            "In place of a status and a count: the units that failed",
            "failures failed fails nfailed numberfailed numberoffailures"),
    SURVIVORS(
            "survivors",
            "Beside it: the units that were taken off still working",
            "survivors survived suspensions suspended censored ncensored numbercensored numbersuspended"),
    TESTED(
            "tested",
            "Readouts, one-shot tests and counts of repairs: the units that were on test, looked at or watched",
            "tested ontest unitsontest numberontest numbertested ntested atrisk numberatrisk inspected numberinspected samplesize"),
    CAUSE("cause", "Failure modes", "cause causes mode failuremode failurecause causeoffailure | ursache 원인 原因"),
    UNIT(
            "unit",
            "The unit that a reading is of, or the system that a repair is of",
            "unit serial unitid serialnumber serialno sn id specimen sample device"),
    VALUE("value", "Degradation: the readings", "value reading measurement degradation wear"),
    REPAIR_COST("repairCost", "Repairs: what each one cost", ""),
    ENTRY("entry", "A unit was seen only if it lived past this; a system was watched from this age", ""),
    LIMIT("limit", "A unit was seen only if it failed by this", ""),
    AGE("age", "Calendar age, beside a usage time", ""),
    SITE("site", "Where a unit ran, for a model with sites", ""),
    PROFILE("profile", "The profile that a unit was under; or one profile's name, for all", "");

    private final String word;
    private final String meaning;
    private final String headers;

    Role(String word, String meaning, String headers) {
        this.word = word;
        this.meaning = meaning;
        this.headers = " " + headers + " ";
    }

    /** Its name under {@code data}. */
    public String word() {
        return word;
    }

    public Key key() {
        Key key = Key.of("data." + word, Key.Type.COLUMN, "COLUMN", meaning);
        return switch (this) {
            case FROM -> key.titled("Interval start");
            case TO -> key.titled("Interval end");
            case GAP -> key.titled("Time between failures");
            case UNIT -> key.titled("Unit's name");
            case VALUE -> key.titled("Reading of wear");
            case ENTRY -> key.titled("Age at entry");
            case LIMIT -> key.titled("Truncation limit");
            case AGE -> key.titled("Calendar age");
            default -> key;
        };
    }

    public Setting setting() {
        return key().setting();
    }

    public Setting setting(String column) {
        return key().setting(column);
    }

    public boolean isShownBy(String header) {
        String stem = Names.stem(header);
        return !stem.isEmpty()
                && (headers.contains(" " + stem + " ")
                        // A unit may also follow without brackets, as in time_h.
                        || (this == TIME
                                && stem.matches(
                                        "(time|life|age|duration)(in)?(h|hr|hrs|hours|s|sec|min|d|days|months|years|cycles)|(hours|days|cycles|miles)tofailure")));
    }

    /** Outright, or by the way that it is built. */
    public boolean isHintedBy(String header) {
        return isShownBy(header) || isSuggestedBy(header);
    }

    boolean isTranslatedBy(String header) {
        return headers.contains("|")
                && !header.isEmpty()
                && headers.indexOf(" " + Names.stem(header) + " ") > headers.indexOf('|');
    }

    /** By the way that a header is built. It counts only where no header shows the role outright. */
    boolean isSuggestedBy(String header) {
        String pattern =
                switch (this) {
                    case COUNT ->
                        "(number|num|no|nr|n)(in|of|per)?(the)?(group|row|items|units|samples|parts|pieces|devices|specimens)|(unit|item|group)(count|size)";
                    case START_DATE ->
                        "(date(of)?)?(ship|shipped|shipment|shipping|sale|sold|delivery|delivered|purchase|purchased|installation|commissioned)(date|on)?";
                    case END_DATE ->
                        "(date(of)?)?(return|returned|claim|claimed|failed|failure|removal|replacement|replaced)(date|on)|date(of)?(return|returned|claim|failure|failed)|returned";
                    case GAP ->
                        ".*(between|since(the)?(last|previous))(failures?|repairs?|breakdowns?|events?)?(in)?(h|hrs|hours|days|km|miles|cycles)?|inter(failure|repair|event|arrival).*|tbf.*";
                    case FAILURES -> "(number|num|no|n)?(of)?(units|new)?(failed|failures|failing)(units|found)?";
                    default -> "";
                };
        return !pattern.isEmpty() && Names.stem(header).matches(pattern);
    }

    public static Set<String> allHeaders() {
        Set<String> all = new HashSet<>(List.of("shipped", "shipments", "sold", "sales"));
        for (Role role : values()) {
            Arrays.stream(role.headers.split(" "))
                    .filter(word -> !word.isEmpty())
                    .forEach(all::add);
        }
        return all;
    }
}
