package paike.ear.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TablesIT extends InBrowser {

    @Test
    void aTablePagesSortsSearchesAndFilters() {
        Stream<String> rooms =
                IntStream.rangeClosed(1, 60).mapToObj(n -> "R%02d,%s,%d".formatted(n, n % 2 == 0 ? "东区" : "西区", n * 5));
        Visitor clerk = signedIn(scheduler);
        clerk.importInto(
                term,
                List.of(csv(
                        "rooms.csv",
                        Stream.concat(Stream.of("教室编号,校区,座位数"), rooms).toArray(String[]::new))));
        clerk.open("data/rooms.xhtml?term=" + term);
        Locator codes = clerk.page.locator("tbody td.code");

        clerk.field("尾页").click();
        clerk.sees("第 51–60 条，共 60 条");

        Locator seats = clerk.page.locator("th").getByText("座位数");
        clerk.answered(seats::click);
        clerk.answered(seats::click);
        assertThat(codes.first()).hasText("R60");

        clerk.field("搜索教室").fill("西区");
        clerk.sees("共 30 条");
        clerk.page.locator("th .ui-column-filter").first().fill("r0");
        assertThat(codes).hasText(new String[] {"R09", "R07", "R05", "R03", "R01"});
    }

    /** The pages name columns in text, which only the services can vouch for. */
    @Test
    void everyColumnThatOffersSortingOrFilteringHasIt() {
        Visitor clerk = signedIn(scheduler);
        clerk.importInto(term, SmallFiles.WITH_TIMETABLE);
        clerk.importInto(
                term,
                List.of(
                        csv("wishes.csv", "对象类型,对象,星期,要求", "教师,张老师,周五,不可排"),
                        csv("rules.csv", "规则,对象类型,对象", "一天不跨校区,教师,")));

        for (String table : List.of(
                "data/subjects",
                "data/small-classes",
                "data/classes",
                "data/teachers",
                "data/rooms",
                "data/wishes",
                "data/rules",
                "timetables",
                "audit")) {
            clerk.open(table + ".xhtml?term=" + term);
            assertThat(clerk.page.locator(".ui-sortable-column")).not().hasCount(0);
            for (Locator heading :
                    clerk.page.locator(".ui-sortable-column .ui-column-title").all()) {
                clerk.answered(heading::click);
            }
            for (Locator filter : clerk.page.locator("th .ui-column-filter").all()) {
                clerk.answered(() -> filter.fill("no such thing"));
                assertThat(clerk.page.locator(".ui-datatable-empty-message")).isVisible();
            }
        }
    }
}
