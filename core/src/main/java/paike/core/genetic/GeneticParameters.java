package paike.core.genetic;

import java.io.Serializable;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;

/** A value for each {@link Parameter}. Those that are not given are the paper's; a senseless one is refused. */
public record GeneticParameters(Map<Parameter, Double> values) implements Serializable {

    public static final GeneticParameters PAPER = new GeneticParameters(Map.of());

    public GeneticParameters {
        Map<Parameter, Double> all = new EnumMap<>(Parameter.class);
        for (Parameter parameter : Parameter.values()) {
            double value = valueIn(values, parameter);
            parameter.check(value);
            all.put(parameter, value);
        }
        checkOrder(all, Parameter.CROSSOVER_LOW, Parameter.CROSSOVER_HIGH);
        checkOrder(all, Parameter.MUTATION_LOW, Parameter.MUTATION_HIGH);
        checkOrder(all, Parameter.END_TEMPERATURE, Parameter.START_TEMPERATURE);
        values = Collections.unmodifiableMap(all);
    }

    /** From values by {@linkplain Parameter#id id}. */
    public static GeneticParameters of(Map<String, ? extends Number> byName) {
        Map<Parameter, Double> given = new EnumMap<>(Parameter.class);
        byName.forEach((id, value) -> given.put(Parameter.byId(id), value.doubleValue()));
        return new GeneticParameters(given);
    }

    private static void checkOrder(Map<Parameter, Double> values, Parameter lower, Parameter higher) {
        lower.checkAtMost(valueIn(values, lower), higher, valueIn(values, higher));
    }

    private static double valueIn(Map<Parameter, Double> values, Parameter parameter) {
        return values.getOrDefault(parameter, parameter.usual());
    }

    public double get(Parameter parameter) {
        return valueIn(values, parameter);
    }

    /** The value of a parameter that is a whole number. */
    public int count(Parameter parameter) {
        return (int) get(parameter);
    }

    /** A value as it is shown and written: 100, 0.02. */
    public BigDecimal decimal(Parameter parameter) {
        return new BigDecimal(Parameter.plain(get(parameter)));
    }

    /** Every value by its id, in the parameters' order. */
    public Map<String, BigDecimal> byName() {
        Map<String, BigDecimal> byName = new LinkedHashMap<>();
        values.keySet().forEach(parameter -> byName.put(parameter.id(), decimal(parameter)));
        return byName;
    }
}
