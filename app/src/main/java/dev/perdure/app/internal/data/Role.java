package dev.perdure.app.internal.data;

import dev.perdure.app.internal.table.Names;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** What a column can mean, with the headers that show it. */
enum Role {
    TIME(
            "time",
            "time times hours hour hrs hr days day weeks months years minutes seconds cycles kilocycles megacycles miles mileage km kilometers kilometres"
                    + " life lifetime duration timetofailure failuretime ttf stateendtime timetofors testtime elapsed elapsedtime operatinghours runtime"
                    + " zeit stunden lebensdauer temps durée tiempo horas 시간 時間 时间"),
    FROM(
            "from",
            "start lower from left starttime lowerbound lowertime intervalstart timeleft lastinspected lastinspection"),
    TO("to", "end upper to right endtime upperbound uppertime intervalend timeright"),
    START_DATE("startDate", "startdate datestart installed installdate inservicedate inservice dateinservice"),
    END_DATE("endDate", "enddate dateend failuredate faildate removaldate removed"),
    STATUS(
            "status",
            "status event events failed failure fail state statefs statefors fs fors censor censored censoring cens censorcode censorid condition"
                    + " zustand statut état estado 상태 状態 状态"),
    COUNT(
            "count",
            "count counts freq frequency qty quantity numberinstate numberofunits anzahl cantidad quantité 수량 数量 個数"),
    FAILURES("failures", "failures failed fails nfailed numberfailed numberoffailures"),
    SURVIVORS(
            "survivors", "survivors survived suspensions suspended censored ncensored numbercensored numbersuspended"),
    CAUSE("cause", "cause causes mode failuremode failurecause causeoffailure ursache 원인 原因"),
    UNIT("unit", "unit serial unitid serialnumber serialno sn id specimen sample device"),
    VALUE("value", "value reading measurement degradation wear"),
    ENTRY("entry", ""),
    LIMIT("limit", ""),
    AGE("age", ""),
    SITE("site", "");

    private final String key;
    private final String headers;

    Role(String key, String headers) {
        this.key = key;
        this.headers = " " + headers + " ";
    }

    /** Its key under {@code data}. */
    String key() {
        return key;
    }

    String flag() {
        return "--" + key.replace("D", "-d");
    }

    boolean isShownBy(String header) {
        String stem = Names.stem(header);
        if (stem.isEmpty() || headers.contains(" " + stem + " ")) {
            return !stem.isEmpty();
        }
        // A unit may also follow without brackets, as in time_h.
        return this == TIME
                && stem.matches(
                        "(time|life|age|duration)(in)?(h|hr|hrs|hours|s|sec|min|d|days|months|years|cycles)|(hours|days|cycles|miles)tofailure");
    }

    static Set<String> allHeaders() {
        Set<String> all = new HashSet<>(List.of("shipped", "shipments", "sold", "sales"));
        for (Role role : values()) {
            Arrays.stream(role.headers.split(" "))
                    .filter(word -> !word.isEmpty())
                    .forEach(all::add);
        }
        return all;
    }
}
