package paike.ear.container;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import paike.core.fixture.RandomTerms;
import paike.core.model.BellTimes;
import paike.core.model.Config;
import paike.core.model.Grid;
import paike.core.model.Term;
import paike.core.model.TermCalendar;
import paike.core.score.Objective;
import paike.db.account.Profile;
import paike.db.account.Role;
import paike.db.refusal.Refusal;
import paike.db.run.Run;
import paike.db.term.ClassRow;
import paike.db.term.ConfigRow;
import paike.db.term.RoomRow;
import paike.ejb.accounts.AccountService;
import paike.ejb.approval.ApprovalService;
import paike.ejb.audit.AuditService;
import paike.ejb.exports.ExportService;
import paike.ejb.imports.ImportOptions;
import paike.ejb.imports.ImportService;
import paike.ejb.paging.Paging;
import paike.ejb.runs.RunRequest;
import paike.ejb.runs.RunService;
import paike.ejb.terms.NewTerm;
import paike.ejb.terms.TableService;
import paike.ejb.terms.TermService;
import paike.ejb.terms.Terms;
import paike.ejb.timetables.TimetableService;

/** The services and the stored rows from inside the server, with no route or page before them. */
public class ServicesIT extends InContainer {

    private static final LocalDate MONDAY = LocalDate.of(2026, 9, 7);
    private static final Paging FIRST = Paging.of(0, 10);

    @Inject
    private Transactions transactions;

    @Inject
    private Terms terms;

    @Inject
    private TermService termService;

    @Inject
    private TableService tables;

    @Inject
    private ImportService imports;

    @Inject
    private RunService runs;

    @Inject
    private TimetableService timetables;

    @Inject
    private ApprovalService approval;

    @Inject
    private ExportService exports;

    @Inject
    private AccountService accounts;

    @Inject
    private AuditService audit;

    @Inject
    private ActAs actAs;

    /** A call that changes nothing even when it is allowed, and the roles that may make it. */
    private record Call(String name, String roles, ThrowingCallable call) {}

    @Test
    void servicesThemselvesRefuseAStranger() {
        assertThat(calls(newTerm())).allMatch(ServicesIT::isForbidden);
    }

    @Test
    void servicesThemselvesCheckEachRole() {
        List<Call> calls = calls(newTerm());
        for (Role role : Role.values()) {
            actAs.role(role);

            assertThat(accounts.me().role()).isEqualTo(role);
            for (Call call : calls) {
                assertThat(isForbidden(call))
                        .as("%s is refused %s", role, call.name())
                        .isEqualTo(!call.roles().contains(role.id()));
            }
        }
    }

    private List<Call> calls(String term) {
        String all = "scheduler department registrar teacher integration admin";
        String workers = "scheduler department registrar";
        String editors = "scheduler integration";
        return List.of(
                new Call("terms", all, termService::list),
                new Call("create", editors, () -> termService.create(new NewTerm(term, "", MONDAY, null, null, null))),
                new Call("subjects", workers + " integration", () -> tables.subjects(term, FIRST)),
                new Call("workbook", workers + " integration", () -> exports.termWorkbook(term, Locale.CHINESE)),
                new Call("preview", editors, () -> imports.preview(term, List.of(), ImportOptions.DEFAULT)),
                new Call("import", editors, () -> imports.importFiles(term, List.of(), ImportOptions.DEFAULT)),
                new Call("start", "scheduler", () -> runs.start(term, new RunRequest(1, 1, null, null, List.of()))),
                new Call("run", workers, () -> runs.get(0)),
                new Call("stop", "scheduler", () -> runs.stop(0)),
                new Call("timetables", all, () -> timetables.list(term, FIRST)),
                new Call("published", all, () -> timetables.published(term)),
                new Call("csv", all, () -> exports.timetableCsv(0)),
                new Call("waive", "registrar", () -> approval.waive(0, "Why", List.of())),
                new Call("submit", "scheduler", () -> approval.submit(0, "")),
                new Call("approve", "registrar", () -> approval.approve(0, "", null)),
                new Call("return", "registrar", () -> approval.sendBack(0, "")),
                new Call("account", "admin", () -> accounts.create("no name", Profile.of(Role.ADMIN, ""), false)),
                new Call("role", "admin", () -> accounts.setDisabled("no name", true)),
                new Call("token", "admin", () -> accounts.get("no name")),
                new Call("audit", "scheduler registrar admin", () -> audit.list(null, FIRST)));
    }

    private static boolean isForbidden(Call call) {
        Refusal refusal = catchThrowableOfType(Refusal.class, call.call());
        return refusal != null && refusal.kind() == Refusal.Kind.FORBIDDEN;
    }

    /** Random terms share codes, so each replacement adds, changes and removes rows and links of every table. */
    @Test
    void anyTermCanReplaceAnyOther() {
        String code = newTerm();
        for (int seed = 0; seed < 25; seed++) {
            Term random = RandomTerms.of(seed);
            Term next = random.withConfig(random.config()
                    .withCalendar(calendar(seed))
                    .withCriterionWeights(Map.of("w" + seed % 2, seed / 4.0)));

            transactions.call(entities -> {
                terms.load(terms.lock(code)).replaceBy(next);
                return code;
            });

            assertThat(transactions.<Term>call(
                            entities -> terms.load(terms.lock(code)).term()))
                    .isEqualTo(next);
            assertThat(transactions.<Long>call(entities -> terms.count(ClassRow.class, terms.require(code))))
                    .isEqualTo(next.classes().size());
        }
    }

    @Test
    void schemaRefusesASecondActiveRunAndARepeatedCode() {
        String code = newTerm();
        Function<EntityManager, String> addRun = entities -> {
            Run run = new Run(terms.require(code), Objective.CAMPUS, 1, "someone");
            entities.persist(run);
            entities.flush();
            return code;
        };

        assertThatThrownBy(() -> transactions.call(entities -> addRun.apply(entities) + addRun.apply(entities)))
                .hasStackTraceContaining("run_one_active");
        assertThatThrownBy(() -> transactions.call(entities -> {
                    entities.persist(new RoomRow(terms.require(code), "R1"));
                    entities.persist(new RoomRow(terms.require(code), "R1"));
                    entities.flush();
                    return code;
                }))
                .hasStackTraceContaining("room_config_id_code_key");
    }

    private static TermCalendar calendar(int seed) {
        List<BellTimes.Bell> bells = BellTimes.standard(Grid.DEFAULT).periods();
        return new TermCalendar(
                MONDAY,
                ZoneId.of("Asia/Urumqi"),
                List.of(new BellTimes(null, bells), new BellTimes(MONDAY.plusDays(seed), bells))
                        .subList(0, seed % 3),
                Set.of(MONDAY.plusDays(seed / 2)),
                Map.of(MONDAY.plusDays(5), MONDAY.plusDays(7 + seed)));
    }

    private String newTerm() {
        String code = UUID.randomUUID().toString();
        return transactions.call(entities -> {
            entities.persist(new ConfigRow(code, "", Config.DEFAULT.withCalendar(calendar(0))));
            return code;
        });
    }
}
