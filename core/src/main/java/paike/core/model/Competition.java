package paike.core.model;

import java.io.Serializable;
import java.util.Map;

/**
 * What an instance of ITC-2007 track 3 has beyond a term. In such a term, seats are a penalty and not a rule.
 *
 * @param minimumDays over how many days each subject should be spread, by its code
 */
public record Competition(Map<String, Integer> minimumDays) implements Serializable {

    public Competition {
        minimumDays = Map.copyOf(minimumDays);
    }
}
