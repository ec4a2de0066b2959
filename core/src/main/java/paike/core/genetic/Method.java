package paike.core.genetic;

/** The four methods that the paper compares (§4.3). */
public enum Method {
    /** Its baseline, reference 23: no elite and no competition; the best so far replaces each generation's worst. */
    GA1,
    /** Its genetic algorithm without annealing. */
    GA2,
    /** With annealing in every generation. */
    HYBRID_FULL,
    /** With annealing in the first generations only. */
    HYBRID;

    boolean isBaseline() {
        return this == GA1;
    }

    /** Whether it anneals while it breeds this generation. The first that is bred is 1. */
    boolean annealsIn(int generation, GeneticParameters parameters) {
        return this == HYBRID_FULL
                || (this == HYBRID && generation <= parameters.count(Parameter.ANNEALING_GENERATIONS));
    }
}
