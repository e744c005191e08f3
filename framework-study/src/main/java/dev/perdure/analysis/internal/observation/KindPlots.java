package dev.perdure.analysis.internal.observation;

import dev.perdure.analysis.internal.chart.Chart;
import java.util.List;

/** The plots of a fit that depend on what was observed. Those of random effects and priors go between the two lists. */
public interface KindPlots {
    /** The one plot by which the fit is judged. */
    Chart main(String id, String title);

    /** The fit against the data. */
    List<Chart> leading();

    /** What follows from the fit, and its residuals. */
    List<Chart> trailing();
}
