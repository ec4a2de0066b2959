package paike.core.model;

import java.io.Serializable;

/**
 * The students who always move together (小班).
 *
 * @param size 0 if not known
 */
public record SmallClass(String code, int size, String department) implements Serializable {}
