package paike.ejb.health;

import java.io.Serializable;
import paike.core.text.Message;

/**
 * How a check came out.
 *
 * @param text what was found and, if that is wrong, what to do
 */
public record Result(Check check, boolean ok, Message text) implements Serializable {}
