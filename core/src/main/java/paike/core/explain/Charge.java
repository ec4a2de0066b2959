package paike.core.explain;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import paike.core.model.Party;
import paike.core.model.Placement;

/**
 * Points of one criterion that one row causes.
 *
 * @param bearer the teacher or small class on whom they fall; null for those that fall on nobody
 */
record Charge(String criterion, Placement row, @Nullable Party bearer, double points) implements Serializable {}
