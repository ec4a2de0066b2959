package paike.ear.container;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** The groups that the table of rights names more than once. */
final class People {

    static final Set<Person> SCHEDULER = EnumSet.of(Person.SCHEDULER);
    static final Set<Person> REGISTRAR = EnumSet.of(Person.REGISTRAR);
    static final Set<Person> ADMIN = EnumSet.of(Person.ADMIN);
    static final Set<Person> SIGNED_IN = EnumSet.complementOf(EnumSet.of(Person.STRANGER));
    static final Set<Person> OFFICE = EnumSet.of(Person.SCHEDULER, Person.REGISTRAR);
    static final Set<Person> DATA_KEEPERS = EnumSet.of(Person.SCHEDULER, Person.INTEGRATION);
    static final Set<Person> REVIEWERS = EnumSet.of(Person.SECRETARY, Person.OTHER_SECRETARY);
    static final Set<Person> STAFF = and(OFFICE, Person.SECRETARY, Person.OTHER_SECRETARY, Person.IDLE_SECRETARY);

    private People() {}

    static Set<Person> and(Set<Person> group, Person... more) {
        Set<Person> all = EnumSet.copyOf(group);
        all.addAll(List.of(more));
        return all;
    }
}
