package dev.chi;

import dev.chi.internal.christofides.Christofides;
import dev.chi.internal.christofides.thesis.ThesisChristofides;
import dev.chi.internal.corneilgraham.thesis.ThesisReduction;
import dev.chi.internal.corneilgraham.thesis.ThesisReduction.Clustering;
import dev.chi.internal.corneilgraham.thesis.ThesisReduction.FirstAlpha;
import dev.chi.internal.corneilgraham.thesis.ThesisReduction.Pair;
import dev.chi.internal.search.ColoringEngine;

/** Translates options into the Christofides engine and the thesis preset of Corneil-Graham. */
final class ThesisEngines {
    private ThesisEngines() {}

    static ColoringEngine christofides(Options options) {
        return options.preset() == Preset.THESIS ? new ThesisChristofides() : new Christofides();
    }

    static ColoringEngine corneilGraham(Options options) {
        Pair pair =
                switch (options.pairChoice()) {
                    case SWITCH -> Pair.SWITCH;
                    case MOST_COMMON -> Pair.MOST_COMMON;
                    case FEWEST_COMMON -> Pair.FEWEST_COMMON;
                };
        Clustering clustering =
                switch (options.clusterHeuristic()) {
                    case THRESHOLD -> Clustering.THRESHOLD;
                    case GREEDY -> Clustering.GREEDY;
                };
        FirstAlpha firstAlpha =
                switch (options.firstBound()) {
                    case COALESCENCE -> FirstAlpha.COALESCENCE;
                    case WELSH_POWELL -> FirstAlpha.WELSH_POWELL;
                    case WOOD -> FirstAlpha.WOOD;
                    case DSATUR -> FirstAlpha.DSATUR;
                };
        return new ThesisReduction(pair, clustering, firstAlpha);
    }
}
