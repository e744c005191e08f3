package dev.perdure.app.internal.web;

import dev.perdure.analysis.Result;
import dev.perdure.study.Progress;

/** Runs the analysis that a form asks for: the one part of an answer that can take long. */
@FunctionalInterface
interface AnalysisRunner {
    Result<?> run(Submission form, Progress progress);
}
