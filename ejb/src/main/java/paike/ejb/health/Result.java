package paike.ejb.health;

import paike.core.text.Message;
import java.io.Serializable;
/**
 * How a check came out.
 *
 * @param text what was found and, if that is wrong, what to do
 */
public record Result(Check check, boolean ok, Message text) implements Serializable {}
