package paike.formats.column;

import java.util.List;
import java.util.function.Function;
import paike.core.model.Grid;
import paike.core.model.Part;
import paike.core.model.Weeks;
import paike.core.text.BadValueException;
import paike.formats.value.Dates;
import paike.formats.value.ExcelDamage;
import paike.formats.value.Hours;
import paike.formats.value.Numbers;
import paike.formats.value.Times;
import paike.formats.value.WeekLists;

/** What a column's values look like. A header that is only known by its key words must have such values below it. */
enum Shape {
    ANY(text -> text),
    WORDS(Shape::requireWords),
    NAMES(Shape::requireNoFlag),
    NUMBER(text -> Numbers.decimal(text, 1_000_000)),
    HOURS(Hours::perWeek),
    PATTERN(text -> Hours.pattern(text, Part.DEFAULT_BLOCK, Weeks.ALL)),
    WEEKS(text -> WeekLists.parse(ExcelDamage.typedRange(text).orElse(text), Weeks.ALL)),
    DAY(Times::days),
    PERIODS(text -> Times.periods(1, text, Grid.DEFAULT)),
    TIMES(text -> Times.fixed(text, Grid.DEFAULT)),
    FLAG(Words.YES_OR_NO::parse),
    WISH_KIND(Words.WISH_KINDS::parse),
    WISH(Words.WISH_STRENGTHS::parse),
    RULE(Words.RULE_KINDS::parse),
    DAY_KIND(Words.DAY_KINDS::parse),
    DATE(Dates::date),
    CLOCK(Dates::clock);

    @SuppressWarnings("ImmutableEnumChecker") // The functions hold no state.
    private final Function<String, ?> parser;

    Shape(Function<String, ?> parser) {
        this.parser = parser;
    }

    /** Whether most values have this shape; a few may be faults, which are reported later. */
    boolean fits(List<String> values) {
        return !values.isEmpty() && values.stream().filter(this::fits).count() * 3 >= values.size() * 2L;
    }

    private boolean fits(String value) {
        try {
            return parser.apply(value) != null;
        } catch (BadValueException e) {
            return false;
        }
    }

    private static String requireWords(String text) {
        if (text.chars().noneMatch(Character::isLetter)) {
            throw new BadValueException("column.notWords");
        }
        return requireNoFlag(text);
    }

    private static String requireNoFlag(String text) {
        if (text.equals("是") || text.equals("否")) {
            throw new BadValueException("column.notWords");
        }
        return text;
    }
}
